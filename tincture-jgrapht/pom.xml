<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.tincture</groupId>
    <artifactId>tincture-parent</artifactId>
    <version>0.4.0</version>
  </parent>

  <artifactId>tincture-jgrapht</artifactId>
  <description>Exact sampling and counting for JGraphT graphs</description>

  <dependencies>
    <dependency>
      <groupId>org.tincture</groupId>
      <artifactId>tincture-core</artifactId>
    </dependency>
    <dependency>
      <groupId>org.jgrapht</groupId>
      <artifactId>jgrapht-core</artifactId>
    </dependency>
  </dependencies>
</project>
