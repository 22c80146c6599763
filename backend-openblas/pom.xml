<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>io.github.graphspectra</groupId>
    <artifactId>graphspectra-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>graphspectra-backend-openblas</artifactId>
  <description>Linear algebra by OpenBLAS</description>

  <dependencies>
    <dependency>
      <groupId>io.github.graphspectra</groupId>
      <artifactId>graphspectra-api</artifactId>
    </dependency>
    <dependency>
      <groupId>org.bytedeco</groupId>
      <artifactId>openblas</artifactId>
      <version>0.3.31-1.5.13</version>
    </dependency>
  </dependencies>
</project>
