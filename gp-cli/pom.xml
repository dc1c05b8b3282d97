<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.gpnet</groupId>
    <artifactId>gpnet-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>gp-cli</artifactId>
  <version>0.1.0</version>
  <description>The gpnet command</description>

  <dependencies>
    <dependency>
      <groupId>org.gpnet</groupId>
      <artifactId>gp-theory</artifactId>
    </dependency>
    <dependency>
      <groupId>org.gpnet</groupId>
      <artifactId>gp-io</artifactId>
    </dependency>
    <dependency>
      <groupId>org.gpnet</groupId>
      <artifactId>gp-report</artifactId>
    </dependency>
    <dependency>
      <groupId>org.gpnet</groupId>
      <artifactId>gp-study</artifactId>
    </dependency>
    <dependency>
      <groupId>info.picocli</groupId>
      <artifactId>picocli</artifactId>
    </dependency>
    <dependency>
      <groupId>me.tongfei</groupId>
      <artifactId>progressbar</artifactId>
      <version>0.10.2</version>
    </dependency>
    <dependency>
      <groupId>com.tngtech.archunit</groupId>
      <artifactId>archunit</artifactId>
      <version>1.5.0</version>
      <scope>test</scope>
    </dependency>
    <!-- Keeps the logs of ND4J and Parquet off the terminal. -->
    <dependency>
      <groupId>org.slf4j</groupId>
      <artifactId>slf4j-nop</artifactId>
      <scope>runtime</scope>
    </dependency>
  </dependencies>

  <build>
    <finalName>gpnet</finalName>
    <plugins>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <configuration>
          <!-- The manifest names the native jars, which -Dnative.platform changes. -->
          <forceCreation>true</forceCreation>
          <archive>
            <manifest>
              <mainClass>org.gpnet.cli.Main</mainClass>
              <addClasspath>true</addClasspath>
              <classpathPrefix>lib/</classpathPrefix>
              <addDefaultImplementationEntries>true</addDefaultImplementationEntries>
            </manifest>
            <manifestEntries>
              <!-- Lets gpnet load the vector module without the JVM's warning about it. -->
              <Add-Exports>java.base/jdk.internal.module</Add-Exports>
              <!-- ND4J's native library, of which Java 24 and later would warn. -->
              <Enable-Native-Access>ALL-UNNAMED</Enable-Native-Access>
            </manifestEntries>
          </archive>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <executions>
          <execution>
            <phase>package</phase>
            <goals>
              <goal>copy-dependencies</goal>
            </goals>
            <configuration>
              <includeScope>runtime</includeScope>
              <outputDirectory>${project.build.directory}/lib</outputDirectory>
              <overWriteIfNewer>true</overWriteIfNewer>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
