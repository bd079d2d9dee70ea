<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.adde</groupId>
    <artifactId>adde-parent</artifactId>
    <version>1.0.0</version>
  </parent>

  <artifactId>adde-bench</artifactId>
  <name>adde-bench</name>
  <description>Benchmarks of speed and of search quality. Not published.</description>

  <properties>
    <module.name>org.adde.bench</module.name>
    <maven.source.skip>true</maven.source.skip>
    <maven.javadoc.skip>true</maven.javadoc.skip>
    <maven.install.skip>true</maven.install.skip>
    <maven.deploy.skip>true</maven.deploy.skip>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.adde</groupId>
      <artifactId>adde-core</artifactId>
    </dependency>
    <dependency>
      <groupId>org.adde</groupId>
      <artifactId>adde-control</artifactId>
    </dependency>
    <dependency>
      <groupId>org.adde</groupId>
      <artifactId>adde-model</artifactId>
    </dependency>
    <dependency>
      <groupId>org.adde</groupId>
      <artifactId>adde-problems-cec2006</artifactId>
    </dependency>
    <dependency>
      <groupId>org.adde</groupId>
      <artifactId>adde-problems-cec2020</artifactId>
    </dependency>
    <dependency>
      <groupId>org.adde</groupId>
      <artifactId>adde-baselines</artifactId>
    </dependency>
    <dependency>
      <groupId>org.adde</groupId>
      <artifactId>adde-lab</artifactId>
    </dependency>
    <dependency>
      <groupId>org.openjdk.jmh</groupId>
      <artifactId>jmh-core</artifactId>
    </dependency>
    <dependency>
      <groupId>info.picocli</groupId>
      <artifactId>picocli</artifactId>
    </dependency>
    <dependency>
      <groupId>org.hipparchus</groupId>
      <artifactId>hipparchus-stat</artifactId>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.core</groupId>
      <artifactId>jackson-databind</artifactId>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <configuration>
          <annotationProcessorPaths combine.children="append">
            <path>
              <groupId>org.openjdk.jmh</groupId>
              <artifactId>jmh-generator-annprocess</artifactId>
              <version>${jmh.version}</version>
            </path>
          </annotationProcessorPaths>
        </configuration>
      </plugin>
      <plugin>
        <groupId>com.diffplug.spotless</groupId>
        <artifactId>spotless-maven-plugin</artifactId>
        <configuration>
          <java>
            <includes>
              <include>src/*/java/**/*.java</include>
            </includes>
          </java>
        </configuration>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <!-- The libraries that `bench peers` compares with, and the adapters to them. -->
    <profile>
      <id>peers</id>
      <dependencies>
        <dependency>
          <groupId>org.moeaframework</groupId>
          <artifactId>moeaframework</artifactId>
        </dependency>
        <dependency>
          <groupId>org.uma.jmetal</groupId>
          <artifactId>jmetal-algorithm</artifactId>
        </dependency>
      </dependencies>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-compiler-plugin</artifactId>
            <executions>
              <execution>
                <id>compile-peers</id>
                <goals>
                  <goal>testCompile</goal>
                </goals>
                <phase>compile</phase>
                <configuration>
                  <!-- This goal, unlike compile, sees the main classes and leaves their folder alone. -->
                  <compileSourceRoots>${project.basedir}/src/peers/java</compileSourceRoots>
                  <outputDirectory>${project.build.directory}/peers-classes</outputDirectory>
                  <proc>none</proc>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
