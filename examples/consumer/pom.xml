<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <groupId>org.example</groupId>
  <artifactId>consumer</artifactId>
  <version>1.0</version>

  <properties>
    <maven.compiler.release>17</maven.compiler.release>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
    <backend>ejml</backend>
  </properties>

  <dependencyManagement>
    <dependencies>
      <dependency>
        <groupId>io.github.graphspectra</groupId>
        <artifactId>graphspectra-bom</artifactId>
        <version>0.3.0</version>
        <type>pom</type>
        <scope>import</scope>
      </dependency>
    </dependencies>
  </dependencyManagement>

  <dependencies>
    <dependency>
      <groupId>io.github.graphspectra</groupId>
      <artifactId>graphspectra-io</artifactId>
    </dependency>
    <dependency>
      <groupId>io.github.graphspectra</groupId>
      <artifactId>graphspectra-backend-${backend}</artifactId>
      <scope>runtime</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <version>3.14.1</version>
      </plugin>
      <!-- mvn compile exec:exec@class-path, or exec:exec@module-path -->
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>exec-maven-plugin</artifactId>
        <version>3.5.1</version>
        <configuration>
          <executable>${java.home}/bin/java</executable>
        </configuration>
        <executions>
          <execution>
            <id>class-path</id>
            <configuration>
              <arguments>
                <argument>--enable-native-access=ALL-UNNAMED</argument>
                <argument>--class-path</argument>
                <classpath/>
                <argument>org.example.consumer.Main</argument>
              </arguments>
            </configuration>
          </execution>
          <execution>
            <id>module-path</id>
            <configuration>
              <arguments>
                <argument>--module-path</argument>
                <modulepath/>
                <!-- Nothing requires the module that holds OpenBLAS's native code. -->
                <argument>--add-modules=ALL-MODULE-PATH</argument>
                <argument>--module=org.example.consumer/org.example.consumer.Main</argument>
              </arguments>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
