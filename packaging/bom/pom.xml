<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <!-- It has no parent, whose choices of third-party versions would reach every project that imports it. -->
  <groupId>org.pithsolver</groupId>
  <artifactId>pith-bom</artifactId>
  <version>1.0.0</version>
  <packaging>pom</packaging>
  <name>Pith bill of materials</name>
  <description>The versions of Pith's artifacts that belong together.</description>

  <licenses>
    <license>
      <name>Apache-2.0</name>
      <url>https://www.apache.org/licenses/LICENSE-2.0</url>
    </license>
  </licenses>

  <dependencyManagement>
    <dependencies>
      <dependency>
        <groupId>org.pithsolver</groupId>
        <artifactId>pith</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.pithsolver</groupId>
        <artifactId>pith-kernel</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.pithsolver</groupId>
        <artifactId>pith-api</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.pithsolver</groupId>
        <artifactId>pith-clause</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.pithsolver</groupId>
        <artifactId>pith-bool</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.pithsolver</groupId>
        <artifactId>pith-fd</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.pithsolver</groupId>
        <artifactId>pith-set</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.pithsolver</groupId>
        <artifactId>pith-globals</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.pithsolver</groupId>
        <artifactId>pith-model</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.pithsolver</groupId>
        <artifactId>pith-search</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.pithsolver</groupId>
        <artifactId>pith-flatzinc</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.pithsolver</groupId>
        <artifactId>pith-testkit</artifactId>
        <version>${project.version}</version>
      </dependency>
    </dependencies>
  </dependencyManagement>
</project>
