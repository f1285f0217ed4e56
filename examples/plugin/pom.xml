<?xml version="1.0" encoding="UTF-8"?>
<!-- In a clone: ./mvnw verify -Pexample-plugin. docs/plugins.md shows how to build it with the JDK alone. -->
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.gaitbook</groupId>
    <artifactId>gaitbook-parent</artifactId>
    <version>0.2.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>
  <artifactId>example-plugin</artifactId>
  <name>An example of a gaitbook plug-in</name>

  <dependencies>
    <dependency>
      <groupId>org.gaitbook</groupId>
      <artifactId>gaitbook</artifactId>
      <version>${project.version}</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.junit.jupiter</groupId>
      <artifactId>junit-jupiter</artifactId>
      <version>5.14.5</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <finalName>example-plugin</finalName>
  </build>
</project>
