<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.tincture</groupId>
    <artifactId>tincture-parent</artifactId>
    <version>0.4.0</version>
  </parent>

  <artifactId>tincture-web</artifactId>
  <description>The engine of the page: the job module, ready to be compiled for a browser</description>

  <properties>
    <teavm.version>0.16.0</teavm.version>
    <maven.install.skip>true</maven.install.skip>
    <maven.javadoc.skip>true</maven.javadoc.skip>
    <maven.source.skip>true</maven.source.skip>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.tincture</groupId>
      <artifactId>tincture-job</artifactId>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.core</groupId>
      <artifactId>jackson-core</artifactId>
    </dependency>
  </dependencies>

  <build>
    <pluginManagement>
      <plugins>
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
    </pluginManagement>
  </build>

  <profiles>
    <!-- With -Dquick -Ppage, as build-page runs it: adds src/browser, and compiles to target/wasm. -->
    <profile>
      <id>page</id>
      <dependencies>
        <dependency>
          <groupId>org.teavm</groupId>
          <artifactId>teavm-classlib</artifactId>
          <version>${teavm.version}</version>
        </dependency>
        <dependency>
          <groupId>org.teavm</groupId>
          <artifactId>teavm-core</artifactId>
          <version>${teavm.version}</version>
          <scope>provided</scope>
        </dependency>
        <dependency>
          <groupId>org.teavm</groupId>
          <artifactId>teavm-extension-spi</artifactId>
          <version>${teavm.version}</version>
          <scope>provided</scope>
        </dependency>
        <dependency>
          <groupId>org.teavm</groupId>
          <artifactId>teavm-jso-apis</artifactId>
          <version>${teavm.version}</version>
        </dependency>
      </dependencies>
      <build>
        <resources>
          <resource>
            <directory>src/browser/resources</directory>
          </resource>
        </resources>
        <plugins>
          <plugin>
            <artifactId>maven-compiler-plugin</artifactId>
            <configuration>
              <proc>none</proc>
              <compileSourceRoots>
                <root>${project.basedir}/src/main/java</root>
                <root>${project.basedir}/src/browser/java</root>
              </compileSourceRoots>
            </configuration>
          </plugin>
          <plugin>
            <groupId>org.teavm</groupId>
            <artifactId>teavm-maven-plugin</artifactId>
            <version>${teavm.version}</version>
            <executions>
              <execution>
                <phase>package</phase>
                <goals>
                  <goal>compile</goal>
                  <goal>copy-webassembly-gc-runtime</goal>
                </goals>
                <configuration>
                  <mainClass>org.tincture.web.browser.Exports</mainClass>
                  <targetType>WEBASSEMBLY_GC</targetType>
                  <targetDirectory>${project.basedir}/target/wasm</targetDirectory>
                  <targetFileName>tincture.wasm</targetFileName>
                  <optimizationLevel>ADVANCED</optimizationLevel>
                  <!-- Readers rely on Java's exceptions for a bad index or a null. -->
                  <strict>true</strict>
                  <minifying>true</minifying>
                  <modularRuntime>true</modularRuntime>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
