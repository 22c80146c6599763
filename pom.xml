<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>io.github.graphspectra</groupId>
    <artifactId>graphspectra-bom</artifactId>
    <version>${revision}</version>
    <relativePath>bom/pom.xml</relativePath>
  </parent>

  <artifactId>graphspectra-parent</artifactId>
  <packaging>pom</packaging>

  <name>GraphSpectra</name>
  <description>Cross-spectral analysis of signals on graphs</description>

  <modules>
    <module>bom</module>
    <module>testing</module>
    <module>api</module>
    <module>backend-tck</module>
    <module>backend-ejml</module>
    <module>backend-commonsmath</module>
    <module>backend-ojalgo</module>
    <module>backend-openblas</module>
    <module>estimators</module>
    <module>io</module>
    <module>formats</module>
    <module>cli</module>
    <module>benchmarks</module>
  </modules>

  <properties>
    <maven.compiler.release>17</maven.compiler.release>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
    <argLine/>
    <!-- Tests skip without the reference data, unless reference.required is true. -->
    <reference.dir>${maven.multiModuleProjectDirectory}/../shared</reference.dir>
  </properties>

  <dependencyManagement>
    <dependencies>
      <dependency>
        <groupId>io.github.graphspectra</groupId>
        <artifactId>graphspectra-testing</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.junit</groupId>
        <artifactId>junit-bom</artifactId>
        <version>5.14.5</version>
        <type>pom</type>
        <scope>import</scope>
      </dependency>
      <dependency>
        <groupId>com.tngtech.archunit</groupId>
        <artifactId>archunit</artifactId>
        <version>1.5.1</version>
      </dependency>
    </dependencies>
  </dependencyManagement>

  <dependencies>
    <dependency>
      <groupId>org.jspecify</groupId>
      <artifactId>jspecify</artifactId>
      <version>1.0.1</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.junit.jupiter</groupId>
      <artifactId>junit-jupiter</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.assertj</groupId>
      <artifactId>assertj-core</artifactId>
      <version>3.27.7</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <pluginManagement>
      <plugins>
        <plugin>
          <artifactId>maven-resources-plugin</artifactId>
          <version>3.3.1</version>
        </plugin>
        <plugin>
          <artifactId>maven-assembly-plugin</artifactId>
          <version>3.7.1</version>
        </plugin>
        <plugin>
          <artifactId>maven-jar-plugin</artifactId>
          <version>3.4.2</version>
          <configuration>
            <archive>
              <manifest>
                <addDefaultImplementationEntries>true</addDefaultImplementationEntries>
              </manifest>
            </archive>
          </configuration>
        </plugin>
        <plugin>
          <artifactId>maven-compiler-plugin</artifactId>
          <version>3.14.1</version>
          <configuration>
            <compilerArgs>
              <!-- By default each concatenation spins classes on first use, which slows the start. -->
              <arg>-XDstringConcat=inline</arg>
            </compilerArgs>
          </configuration>
          <executions>
            <execution>
              <id>default-testCompile</id>
              <configuration>
                <useModulePath>false</useModulePath>
              </configuration>
            </execution>
          </executions>
        </plugin>
        <plugin>
          <artifactId>maven-surefire-plugin</artifactId>
          <version>3.5.4</version>
          <configuration>
            <useModulePath>false</useModulePath>
            <!-- The launchers' options, and one for the writer of MAT test files, which uses Unsafe. -->
            <argLine>-XX:+UseSerialGC --add-exports=java.base/jdk.internal.module=ALL-UNNAMED --enable-native-access=ALL-UNNAMED -XX:+IgnoreUnrecognizedVMOptions --sun-misc-unsafe-memory-access=allow ${argLine}</argLine>
            <systemPropertyVariables>
              <reference.dir>${reference.dir}</reference.dir>
            </systemPropertyVariables>
          </configuration>
        </plugin>
        <plugin>
          <groupId>com.diffplug.spotless</groupId>
          <artifactId>spotless-maven-plugin</artifactId>
          <configuration>
            <java>
              <googleJavaFormat>
                <version>1.28.0</version>
              </googleJavaFormat>
            </java>
          </configuration>
        </plugin>
        <!-- Run by .ci/compatibility, which builds the release into release.checkout. -->
        <plugin>
          <groupId>com.github.siom79.japicmp</groupId>
          <artifactId>japicmp-maven-plugin</artifactId>
          <version>0.27.0</version>
          <configuration>
            <oldVersions>
              <jar implementation="japicmp.maven.ConfigurationFile">
                <path>${release.checkout}/api/target/graphspectra-api-0.1.0.jar</path>
              </jar>
              <jar implementation="japicmp.maven.ConfigurationFile">
                <path>${release.checkout}/backend-tck/target/graphspectra-backend-tck-0.1.0.jar</path>
              </jar>
              <jar implementation="japicmp.maven.ConfigurationFile">
                <path>${release.checkout}/estimators/target/graphspectra-estimators-0.1.0.jar</path>
              </jar>
              <jar implementation="japicmp.maven.ConfigurationFile">
                <path>${release.checkout}/io/target/graphspectra-io-0.1.0.jar</path>
              </jar>
            </oldVersions>
            <newVersions>
              <jar implementation="japicmp.maven.ConfigurationFile">
                <path>${project.basedir}/api/target/graphspectra-api-${revision}.jar</path>
              </jar>
              <jar implementation="japicmp.maven.ConfigurationFile">
                <path>${project.basedir}/backend-tck/target/graphspectra-backend-tck-${revision}.jar</path>
              </jar>
              <jar implementation="japicmp.maven.ConfigurationFile">
                <path>${project.basedir}/estimators/target/graphspectra-estimators-${revision}.jar</path>
              </jar>
              <jar implementation="japicmp.maven.ConfigurationFile">
                <path>${project.basedir}/io/target/graphspectra-io-${revision}.jar</path>
              </jar>
            </newVersions>
            <parameter>
              <skipPomModules>false</skipPomModules>
              <onlyModified>true</onlyModified>
              <ignoreMissingOldVersion>false</ignoreMissingOldVersion>
              <ignoreMissingNewVersion>false</ignoreMissingNewVersion>
              <breakBuildOnBinaryIncompatibleModifications>true</breakBuildOnBinaryIncompatibleModifications>
              <breakBuildOnSourceIncompatibleModifications>true</breakBuildOnSourceIncompatibleModifications>
              <includeExclusively>true</includeExclusively>
              <includes>
                <include>io.github.graphspectra</include>
                <include>io.github.graphspectra.backend</include>
                <include>io.github.graphspectra.matrix</include>
                <include>io.github.graphspectra.backend.tck</include>
                <include>io.github.graphspectra.filter</include>
                <include>io.github.graphspectra.fourier</include>
                <include>io.github.graphspectra.graph</include>
                <include>io.github.graphspectra.inference</include>
                <include>io.github.graphspectra.prediction</include>
                <include>io.github.graphspectra.signal</include>
                <include>io.github.graphspectra.simulation</include>
                <include>io.github.graphspectra.spectrum</include>
                <include>io.github.graphspectra.theory</include>
                <include>io.github.graphspectra.window</include>
                <include>io.github.graphspectra.dataset</include>
                <include>io.github.graphspectra.io</include>
                <include>io.github.graphspectra.io.jgrapht</include>
                <include>io.github.graphspectra.output</include>
                <include>io.github.graphspectra.report</include>
              </includes>
              <!-- Marked @hidden in the release, and documented as no part of the API. -->
              <excludes>
                <exclude>io.github.graphspectra.fourier.ShiftOperator#of(io.github.graphspectra.shift.Shift)</exclude>
                <exclude>io.github.graphspectra.fourier.ShiftOperator#chebyshev()</exclude>
              </excludes>
            </parameter>
          </configuration>
        </plugin>
      </plugins>
    </pluginManagement>
  </build>

  <profiles>
    <profile>
      <id>documentation-jars</id>
      <activation>
        <property>
          <name>!skipDocumentationJars</name>
        </property>
      </activation>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-source-plugin</artifactId>
            <version>3.3.1</version>
            <executions>
              <execution>
                <goals>
                  <goal>jar-no-fork</goal>
                </goals>
              </execution>
            </executions>
          </plugin>
          <plugin>
            <artifactId>maven-javadoc-plugin</artifactId>
            <version>3.11.2</version>
            <configuration>
              <doclint>all,-missing</doclint>
              <quiet>true</quiet>
              <detectOfflineLinks>false</detectOfflineLinks>
              <additionalJOption>-J-XX:TieredStopAtLevel=1</additionalJOption>
            </configuration>
            <executions>
              <execution>
                <goals>
                  <goal>jar</goal>
                </goals>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>

    <!-- These tools hook into javac's internals, so a newer JDK must be able to build without them. -->
    <profile>
      <id>checks</id>
      <build>
        <plugins>
          <plugin>
            <groupId>com.diffplug.spotless</groupId>
            <artifactId>spotless-maven-plugin</artifactId>
            <executions>
              <execution>
                <phase>validate</phase>
                <goals>
                  <goal>check</goal>
                </goals>
              </execution>
            </executions>
          </plugin>
          <plugin>
            <artifactId>maven-compiler-plugin</artifactId>
            <configuration>
              <compilerArgs combine.children="append">
                <arg>-Werror</arg>
                <arg>-XDcompilePolicy=simple</arg>
                <arg>--should-stop=ifError=FLOW</arg>
              </compilerArgs>
              <annotationProcessorPaths combine.children="append">
                <path>
                  <groupId>com.google.errorprone</groupId>
                  <artifactId>error_prone_core</artifactId>
                  <version>2.42.0</version>
                </path>
                <path>
                  <groupId>com.uber.nullaway</groupId>
                  <artifactId>nullaway</artifactId>
                  <version>0.12.10</version>
                </path>
              </annotationProcessorPaths>
            </configuration>
            <executions>
              <execution>
                <id>default-compile</id>
                <configuration>
                  <compilerArgs combine.children="append">
                    <arg>-Xlint:all,-processing</arg>
                    <arg>-Xplugin:ErrorProne -XepExcludedPaths:.*/generated-sources/.* -Xep:NullAway:ERROR -XepOpt:NullAway:AnnotatedPackages=io.github.graphspectra</arg>
                  </compilerArgs>
                </configuration>
              </execution>
              <execution>
                <id>default-testCompile</id>
                <configuration>
                  <compilerArgs combine.children="append">
                    <arg>-Xplugin:ErrorProne -Xep:NullAway:OFF -XepOpt:NullAway:AnnotatedPackages=io.github.graphspectra</arg>
                  </compilerArgs>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
