<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.pithsolver</groupId>
    <artifactId>pith-parent</artifactId>
    <version>1.0.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>pith-mip</artifactId>
  <name>Pith MIP</name>
  <description>The linearising operator, and the engine that solves with SCIP.</description>

  <properties>
    <ortools.version>9.15.6755</ortools.version>
    <!-- The bundle holds the native code of the platform that it is built on. -->
    <ortools.platform>linux-x86-64</ortools.platform>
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
      <artifactId>pith-search</artifactId>
    </dependency>
    <dependency>
      <groupId>com.google.ortools</groupId>
      <artifactId>ortools-java</artifactId>
      <version>${ortools.version}</version>
      <exclusions>
        <exclusion>
          <groupId>com.google.ortools</groupId>
          <artifactId>*</artifactId>
        </exclusion>
        <exclusion>
          <groupId>net.java.dev.jna</groupId>
          <artifactId>*</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
    <dependency>
      <groupId>com.google.ortools</groupId>
      <artifactId>ortools-${ortools.platform}</artifactId>
      <version>${ortools.version}</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.pithsolver</groupId>
      <artifactId>pith-clause</artifactId>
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
      <artifactId>pith-globals</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.pithsolver</groupId>
      <artifactId>pith-flatzinc</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <!-- target/optional is what goes into a distribution, as optional/mip. -->
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <configuration>
          <outputDirectory>${project.build.directory}/optional</outputDirectory>
        </configuration>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <profile>
      <id>linux-aarch64</id>
      <activation>
        <os>
          <name>linux</name>
          <arch>aarch64</arch>
        </os>
      </activation>
      <properties>
        <ortools.platform>linux-aarch64</ortools.platform>
      </properties>
    </profile>
    <profile>
      <id>darwin-aarch64</id>
      <activation>
        <os>
          <name>mac os x</name>
          <arch>aarch64</arch>
        </os>
      </activation>
      <properties>
        <ortools.platform>darwin-aarch64</ortools.platform>
      </properties>
    </profile>
    <profile>
      <id>darwin-x86-64</id>
      <activation>
        <os>
          <name>mac os x</name>
          <arch>x86_64</arch>
        </os>
      </activation>
      <properties>
        <ortools.platform>darwin-x86-64</ortools.platform>
      </properties>
    </profile>
  </profiles>
</project>
