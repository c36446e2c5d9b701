<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.pithsolver</groupId>
    <artifactId>pith-parent</artifactId>
    <version>1.1.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>pith-jpms-app</artifactId>
  <name>Pith on the module path</name>
  <description>An example program that runs on the module path and links with jlink.</description>

  <properties>
    <pith.unpublished>true</pith.unpublished>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.pithsolver</groupId>
      <artifactId>pith</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
