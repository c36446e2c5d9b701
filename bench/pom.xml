<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.pithsolver</groupId>
    <artifactId>pith-parent</artifactId>
    <version>1.0.0</version>
  </parent>

  <artifactId>pith-bench</artifactId>
  <name>Pith benchmarks</name>
  <description>Benchmarks.</description>

  <properties>
    <pith.unpublished>true</pith.unpublished>
  </properties>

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
      <artifactId>pith-clause</artifactId>
    </dependency>
    <dependency>
      <groupId>org.pithsolver</groupId>
      <artifactId>pith-bool</artifactId>
    </dependency>
    <dependency>
      <groupId>org.pithsolver</groupId>
      <artifactId>pith-fd</artifactId>
    </dependency>
    <dependency>
      <groupId>org.pithsolver</groupId>
      <artifactId>pith-set</artifactId>
    </dependency>
    <dependency>
      <groupId>org.pithsolver</groupId>
      <artifactId>pith-globals</artifactId>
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
      <artifactId>pith-flatzinc</artifactId>
    </dependency>
    <dependency>
      <groupId>org.pithsolver</groupId>
      <artifactId>pith-demo</artifactId>
    </dependency>
  </dependencies>
</project>
