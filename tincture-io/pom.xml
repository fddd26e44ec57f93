<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.tincture</groupId>
    <artifactId>tincture-parent</artifactId>
    <version>0.4.0</version>
  </parent>

  <artifactId>tincture-io</artifactId>
  <description>Readers, writers and pictures</description>

  <properties>
    <!-- JTS names its module in its manifest only. -->
    <lint.exceptions>,-requires-automatic</lint.exceptions>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.tincture</groupId>
      <artifactId>tincture-core</artifactId>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.core</groupId>
      <artifactId>jackson-core</artifactId>
    </dependency>
    <dependency>
      <groupId>org.locationtech.jts</groupId>
      <artifactId>jts-core</artifactId>
      <version>1.20.0</version>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-compress</artifactId>
      <version>1.27.1</version>
    </dependency>
  </dependencies>
</project>
