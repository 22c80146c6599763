<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <groupId>io.github.graphspectra</groupId>
  <artifactId>graphspectra-bom</artifactId>
  <version>${revision}</version>
  <packaging>pom</packaging>

  <description>The versions of the GraphSpectra modules, and of nothing else</description>

  <licenses>
    <license>
      <name>Apache-2.0</name>
      <url>https://www.apache.org/licenses/LICENSE-2.0</url>
    </license>
  </licenses>

  <properties>
    <!-- The version of every module. -->
    <revision>0.3.0</revision>
  </properties>

  <dependencyManagement>
    <dependencies>
      <dependency>
        <groupId>io.github.graphspectra</groupId>
        <artifactId>graphspectra-api</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>io.github.graphspectra</groupId>
        <artifactId>graphspectra-backend-tck</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>io.github.graphspectra</groupId>
        <artifactId>graphspectra-backend-ejml</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>io.github.graphspectra</groupId>
        <artifactId>graphspectra-backend-commonsmath</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>io.github.graphspectra</groupId>
        <artifactId>graphspectra-backend-ojalgo</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>io.github.graphspectra</groupId>
        <artifactId>graphspectra-backend-openblas</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>io.github.graphspectra</groupId>
        <artifactId>graphspectra-estimators</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>io.github.graphspectra</groupId>
        <artifactId>graphspectra-io</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>io.github.graphspectra</groupId>
        <artifactId>graphspectra-formats</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>io.github.graphspectra</groupId>
        <artifactId>graphspectra-cli</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>io.github.graphspectra</groupId>
        <artifactId>graphspectra-spark</artifactId>
        <version>${project.version}</version>
      </dependency>
    </dependencies>
  </dependencyManagement>

  <!-- The plugins that a build of every module also runs here. An import leaves them behind. -->
  <build>
    <pluginManagement>
      <plugins>
        <plugin>
          <artifactId>maven-clean-plugin</artifactId>
          <version>3.5.0</version>
        </plugin>
        <plugin>
          <artifactId>maven-install-plugin</artifactId>
          <version>3.1.4</version>
        </plugin>
        <plugin>
          <groupId>com.diffplug.spotless</groupId>
          <artifactId>spotless-maven-plugin</artifactId>
          <version>3.5.0</version>
        </plugin>
      </plugins>
    </pluginManagement>
    <plugins>
      <!-- Writes the version into the poms that are installed, where nothing else would resolve it. -->
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>flatten-maven-plugin</artifactId>
        <version>1.7.3</version>
        <executions>
          <execution>
            <phase>verify</phase>
            <goals>
              <goal>flatten</goal>
            </goals>
            <configuration>
              <flattenMode>resolveCiFriendliesOnly</flattenMode>
              <updatePomFile>true</updatePomFile>
              <outputDirectory>${project.build.directory}</outputDirectory>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
