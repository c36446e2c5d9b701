<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.pithsolver</groupId>
    <artifactId>pith-parent</artifactId>
    <version>1.1.0</version>
  </parent>

  <artifactId>pith-search</artifactId>
  <name>Pith search</name>
  <description>The solver: the blackboard, the scheduler, and black-box and programmed search.</description>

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
      <groupId>org.osgi</groupId>
      <artifactId>osgi.core</artifactId>
    </dependency>
    <dependency>
      <groupId>org.pithsolver</groupId>
      <artifactId>pith-clause</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
