<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
    xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>taba</groupId>
    <artifactId>taba-parent</artifactId>
    <version>1.2.0</version>
  </parent>

  <artifactId>taba-reference</artifactId>
  <description>The article's programs, solutions and non-solutions</description>

  <dependencies>
    <dependency>
      <groupId>taba</groupId>
      <artifactId>taba-exercises</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>

  <build>
    <resources>
      <resource>
        <directory>src/main/resources</directory>
      </resource>
      <!-- The class overview shows a reference solution beside code that is flagged. -->
      <resource>
        <directory>src/main/java</directory>
        <excludes>
          <exclude>**/package-info.java</exclude>
        </excludes>
      </resource>
    </resources>
  </build>
</project>
