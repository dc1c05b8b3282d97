gpnet is under the Apache License 2.0, in LICENSE. This archive also holds the work of others,
unchanged and under its own terms. A jar that comes with licence and notice files has them in META-INF.

Inside other jars
=================

Apache ECharts, in gp-support and in every report
    Apache License 2.0, with parts of d3 under the BSD 3-Clause License. Its NOTICE and both
    licences are in org/gpnet/support/page/echarts of that jar.
    https://echarts.apache.org

OpenBLAS and LAPACK, in the native jar of openblas
    BSD 3-Clause License
    https://www.openblas.net

GCC's runtime libraries, in the native jars of openblas and nd4j-native
    libgcc, libgfortran and libgomp: GNU GPL 3 with the GCC Runtime Library Exception
    libquadmath: GNU LGPL 2.1 or later
    https://gcc.gnu.org

Guava, Jackson and Protocol Buffers, as ND4J repackages them in its jars of those names
    Guava and Jackson: Apache License 2.0
    Protocol Buffers: BSD 3-Clause License

The jars in lib
===============
<#list dependencyMap as entry>
<#assign library = entry.getKey()/>

${library.artifactId} ${library.version} (${library.groupId})
<#list library.licenses as licence>
    ${licence.name}<#if licence.url??>, ${licence.url}</#if>
</#list>
<#if library.url??>
    ${library.url}
</#if>
</#list>

The example data are credited in examples/README.md.
