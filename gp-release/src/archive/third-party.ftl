<#-- By group, the texts of libraries that are not under the Apache License and have none in their jars. -->
<#assign texts = {
  "aopalliance": "none, since it is in the public domain",
  "me.tongfei": "licences/progressbar.txt",
  "org.brotli": "licences/brotli.txt",
  "org.jline": "licences/jline.txt",
  "org.slf4j": "licences/slf4j.txt",
  "org.tukaani": "none, since the 0BSD licence asks for none"
}/>
gpnet is under the Apache License 2.0, in LICENSE. It comes with the work of others, unchanged and
under its own terms. A jar that has its own licence and notice files keeps them in META-INF.
The R and Python packages leave out the jars of the groups org.nd4j and org.bytedeco.

Inside other jars
=================

Apache ECharts, with parts of d3, in gp-support and in every report
    Apache License 2.0; d3: BSD 3-Clause License
    https://echarts.apache.org
    Text: licences/echarts/LICENSE, licences/echarts/NOTICE, licences/echarts/LICENSE-d3

ZRender, which is part of ECharts
    BSD 3-Clause License
    Text: licences/zrender/LICENSE

A port of Snappy, in aircompressor
    BSD 3-Clause License
    Text: licences/snappy.txt

fastutil, zero-allocation-hashing and Thrift, in the jars of Parquet
    Apache License 2.0
    Text: LICENSE

OpenBLAS and LAPACK (libopenblas), in the native jar of openblas
    BSD 3-Clause License
    https://www.openblas.net
    Text: licences/openblas.txt, licences/lapack.txt

GCC's runtime (libgcc_s, libgfortran, libgomp), in the native jars of openblas and nd4j-native
    GNU GPL 3 with the GCC Runtime Library Exception
    The sources are at https://gcc.gnu.org
    Text: licences/gpl-3.txt, licences/gcc-runtime-exception.txt

GCC's libquadmath, in the native jar of openblas
    GNU LGPL 2.1 or later
    The sources are at https://gcc.gnu.org
    Text: licences/lgpl-2.1.txt

The native code of ND4J (libnd4jcpu, libjnind4jcpu) and of JavaCPP (libjnijavacpp, libjniopenblas,
libjniopenblas_nolapack)
    Apache License 2.0
    Text: LICENSE

The native code of JLine (libjlinenative)
    BSD 3-Clause License
    Text: licences/jline.txt

Protocol Buffers (protobuf-java, protobuf-java-util), in ND4J's jar protobuf
    BSD 3-Clause License
    Text: licences/protobuf.txt

Guava, snakeyaml, woodstox-core and Jackson (jackson-annotations, jackson-core, jackson-databind,
jackson-dataformat-xml, jackson-dataformat-yaml, jackson-datatype-joda), in ND4J's jars guava,
jackson and protobuf
    Apache License 2.0
    Text: LICENSE

The jars in lib
===============
<#list dependencyMap as entry>
<#assign library = entry.getKey()/>
<#assign apache = false/>

${library.artifactId} ${library.version} (${library.groupId})
<#list library.licenses as licence>
<#assign apache = apache || licence.name?contains("Apache")/>
    ${licence.name}<#if licence.url??>, ${licence.url}</#if>
</#list>
<#if library.url??>
    ${library.url}
</#if>
    Text: ${texts[library.groupId]!apache?then("LICENSE", "in the jar")}
</#list>

The example data are credited in examples/README.md.
