<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>io.github.graphspectra</groupId>
    <artifactId>graphspectra-parent</artifactId>
    <version>${revision}</version>
  </parent>

  <artifactId>graphspectra-cli</artifactId>
  <description>The graphspectra command</description>

  <properties>
    <!-- Its classes are no API. -->
    <maven.javadoc.skip>true</maven.javadoc.skip>
  </properties>

  <dependencies>
    <dependency>
      <groupId>io.github.graphspectra</groupId>
      <artifactId>graphspectra-io</artifactId>
    </dependency>
    <dependency>
      <groupId>info.picocli</groupId>
      <artifactId>picocli</artifactId>
      <version>4.7.7</version>
    </dependency>
    <dependency>
      <groupId>me.tongfei</groupId>
      <artifactId>progressbar</artifactId>
      <version>0.10.2</version>
    </dependency>
    <dependency>
      <groupId>io.github.graphspectra</groupId>
      <artifactId>graphspectra-formats</artifactId>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>io.github.graphspectra</groupId>
      <artifactId>graphspectra-backend-ejml</artifactId>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>io.github.graphspectra</groupId>
      <artifactId>graphspectra-backend-commonsmath</artifactId>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>io.github.graphspectra</groupId>
      <artifactId>graphspectra-backend-ojalgo</artifactId>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>io.github.graphspectra</groupId>
      <artifactId>graphspectra-backend-openblas</artifactId>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>io.github.graphspectra</groupId>
      <artifactId>graphspectra-testing</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.tngtech.archunit</groupId>
      <artifactId>archunit</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-assembly-plugin</artifactId>
        <executions>
          <execution>
            <id>distribution</id>
            <phase>package</phase>
            <goals>
              <goal>single</goal>
            </goals>
            <configuration>
              <descriptors>
                <descriptor>src/assembly/distribution.xml</descriptor>
              </descriptors>
              <finalName>graphspectra-${project.version}</finalName>
              <appendAssemblyId>false</appendAssemblyId>
              <attach>false</attach>
              <recompressZippedFiles>false</recompressZippedFiles>
              <tarLongFileMode>posix</tarLongFileMode>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
