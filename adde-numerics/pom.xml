<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.adde</groupId>
    <artifactId>adde-parent</artifactId>
    <version>1.0.0</version>
  </parent>

  <artifactId>adde-numerics</artifactId>
  <name>adde-numerics</name>
  <description>The methods that model a function: local solvers, derivatives, and linear and quadratic programs.</description>

  <properties>
    <module.name>org.adde.numerics</module.name>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.adde</groupId>
      <artifactId>adde-api</artifactId>
    </dependency>
    <dependency>
      <groupId>org.ejml</groupId>
      <artifactId>ejml-ddense</artifactId>
    </dependency>
    <dependency>
      <groupId>org.ojalgo</groupId>
      <artifactId>ojalgo</artifactId>
    </dependency>
  </dependencies>
</project>
