<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>io.github.graphspectra</groupId>
    <artifactId>graphspectra-parent</artifactId>
    <version>${revision}</version>
  </parent>

  <artifactId>graphspectra-estimators</artifactId>
  <description>Graphs, Fourier bases, filters and spectral estimators</description>

  <dependencies>
    <dependency>
      <groupId>io.github.graphspectra</groupId>
      <artifactId>graphspectra-api</artifactId>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-numbers-gamma</artifactId>
      <version>1.2</version>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-numbers-arrays</artifactId>
      <version>1.2</version>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-statistics-distribution</artifactId>
      <version>1.2</version>
    </dependency>
    <dependency>
      <groupId>io.github.graphspectra</groupId>
      <artifactId>graphspectra-testing</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>io.github.graphspectra</groupId>
      <artifactId>graphspectra-backend-ejml</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>io.github.graphspectra</groupId>
      <artifactId>graphspectra-backend-commonsmath</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>io.github.graphspectra</groupId>
      <artifactId>graphspectra-backend-ojalgo</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>io.github.graphspectra</groupId>
      <artifactId>graphspectra-backend-openblas</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>net.jqwik</groupId>
      <artifactId>jqwik</artifactId>
      <version>1.9.3</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.tngtech.archunit</groupId>
      <artifactId>archunit</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <pluginManagement>
      <plugins>
        <plugin>
          <artifactId>maven-javadoc-plugin</artifactId>
          <configuration>
            <!-- These are exported to io alone, which the plugin takes for public. -->
            <excludePackageNames>*.internal.*</excludePackageNames>
          </configuration>
        </plugin>
      </plugins>
    </pluginManagement>
    <plugins>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <configuration>
          <!-- The simulations are too small for a second core, on which OpenBLAS would only spin. -->
          <environmentVariables>
            <OPENBLAS_NUM_THREADS>1</OPENBLAS_NUM_THREADS>
          </environmentVariables>
        </configuration>
      </plugin>
      <!-- Only the vector loops see the incubating module. Its warning cannot be turned off, and would
           otherwise fail -Werror here and in every module that requires this one. -->
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <executions>
          <execution>
            <id>default-compile</id>
            <configuration>
              <excludes>
                <exclude>**/Vector*Loops.java</exclude>
              </excludes>
            </configuration>
          </execution>
          <execution>
            <id>vector-loops</id>
            <goals>
              <goal>compile</goal>
            </goals>
            <configuration>
              <includes>
                <include>module-info.java</include>
                <include>**/Vector*Loops.java</include>
              </includes>
              <compilerArgs combine.self="override">
                <arg>--add-modules=jdk.incubator.vector</arg>
                <arg>--add-reads=io.github.graphspectra.estimators=jdk.incubator.vector</arg>
                <arg>-implicit:none</arg>
                <arg>-proc:none</arg>
              </compilerArgs>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
