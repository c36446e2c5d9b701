<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.pithsolver</groupId>
    <artifactId>pith-parent</artifactId>
    <version>1.1.0</version>
  </parent>

  <artifactId>pith-flatzinc</artifactId>
  <name>Pith FlatZinc</name>
  <description>Reads and writes FlatZinc.</description>

  <dependencies>
    <dependency>
      <groupId>org.pithsolver</groupId>
      <artifactId>pith-api</artifactId>
    </dependency>
    <!-- For projects that get the solver through this artifact. The module does not read it, so no code here can. -->
    <dependency>
      <groupId>org.pithsolver</groupId>
      <artifactId>pith-search</artifactId>
    </dependency>
  </dependencies>
</project>
