<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.pithsolver</groupId>
    <artifactId>pith-parent</artifactId>
    <version>1.0.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>pith</artifactId>
  <name>Pith</name>
  <description>The one dependency that a plain Java program needs: the solver and its standard bundles.</description>

  <dependencies>
    <dependency>
      <groupId>org.pithsolver</groupId>
      <artifactId>pith-kernel</artifactId>
    </dependency>
    <dependency>
      <groupId>org.pithsolver</groupId>
      <artifactId>pith-api</artifactId>
    </dependency>
    <dependency>
      <groupId>org.pithsolver</groupId>
      <artifactId>pith-model</artifactId>
    </dependency>
    <dependency>
      <groupId>org.pithsolver</groupId>
      <artifactId>pith-search</artifactId>
    </dependency>
    <dependency>
      <groupId>org.pithsolver</groupId>
      <artifactId>pith-clause</artifactId>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>org.pithsolver</groupId>
      <artifactId>pith-bool</artifactId>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>org.pithsolver</groupId>
      <artifactId>pith-fd</artifactId>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>org.pithsolver</groupId>
      <artifactId>pith-set</artifactId>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>org.pithsolver</groupId>
      <artifactId>pith-globals</artifactId>
      <scope>runtime</scope>
    </dependency>
  </dependencies>
</project>
