<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.pithsolver</groupId>
    <artifactId>pith-parent</artifactId>
    <version>1.1.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>pith-real</artifactId>
  <name>Pith reals</name>
  <description>The real domain and its constraints.</description>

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
      <artifactId>pith-real-api</artifactId>
    </dependency>
    <dependency>
      <groupId>org.pithsolver</groupId>
      <artifactId>pith-clause</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.pithsolver</groupId>
      <artifactId>pith-search</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.pithsolver</groupId>
      <artifactId>pith-fd</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.pithsolver</groupId>
      <artifactId>pith-bool</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.pithsolver</groupId>
      <artifactId>pith-command</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
