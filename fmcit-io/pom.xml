<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.fmcit</groupId>
    <artifactId>fmcit-parent</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>fmcit-io</artifactId>
  <description>Tables in; graphs, knowledge and reports out.</description>

  <properties>
    <module.name>org.fmcit.io</module.name>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.fmcit</groupId>
      <artifactId>fmcit-core</artifactId>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.core</groupId>
      <artifactId>jackson-core</artifactId>
    </dependency>
  </dependencies>
</project>
