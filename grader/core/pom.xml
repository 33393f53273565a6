<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
    xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>taba</groupId>
    <artifactId>taba-grader</artifactId>
    <version>1.2.0</version>
  </parent>

  <artifactId>taba-core</artifactId>
  <description>What the controller and the worker both need</description>

  <dependencies>
    <dependency>
      <groupId>taba</groupId>
      <artifactId>taba-exercises</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>taba</groupId>
      <artifactId>taba-reference</artifactId>
      <version>${project.version}</version>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>org.ow2.asm</groupId>
      <artifactId>asm-tree</artifactId>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-text</artifactId>
      <version>1.15.0</version>
    </dependency>
    <dependency>
      <groupId>commons-io</groupId>
      <artifactId>commons-io</artifactId>
      <version>2.20.0</version>
    </dependency>
    <dependency>
      <!-- Only its charset detector is packed. -->
      <groupId>com.ibm.icu</groupId>
      <artifactId>icu4j</artifactId>
      <version>76.1</version>
    </dependency>
  </dependencies>
</project>
