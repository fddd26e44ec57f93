<?xml version="1.0" encoding="UTF-8"?>
<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
          xsi:schemaLocation="http://maven.apache.org/ASSEMBLY/2.2.0 https://maven.apache.org/xsd/assembly-2.2.0.xsd">
  <id>dist</id>
  <baseDirectory>tincture-${project.version}</baseDirectory>
  <files>
    <file>
      <source>src/dist/bin/tincture</source>
      <outputDirectory>bin</outputDirectory>
      <fileMode>0755</fileMode>
    </file>
    <file>
      <source>${project.build.directory}/${project.build.finalName}.jar</source>
      <outputDirectory>lib</outputDirectory>
      <destName>tincture-cli.jar</destName>
    </file>
    <file>
      <source>src/dist/README.md</source>
    </file>
    <file>
      <source>src/dist/NOTICE</source>
    </file>
  </files>
  <fileSets>
    <fileSet>
      <directory>${project.basedir}/..</directory>
      <outputDirectory />
      <includes>
        <include>LICENSE</include>
        <include>CHANGELOG.md</include>
        <include>docs/**</include>
        <include>examples/*</include>
      </includes>
    </fileSet>
    <!-- Only if tincture-web/build-page has built it. -->
    <fileSet>
      <directory>${project.basedir}/../tincture-web/page/dist</directory>
      <outputDirectory />
      <includes>
        <include>tincture.html</include>
      </includes>
    </fileSet>
  </fileSets>
  <dependencySets>
    <!-- Whole and unchanged, so that each can be replaced. The manifest of tincture-cli.jar lists them. -->
    <dependencySet>
      <outputDirectory>lib</outputDirectory>
      <useProjectArtifact>false</useProjectArtifact>
    </dependencySet>
  </dependencySets>
</assembly>
