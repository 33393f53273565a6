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

  <artifactId>taba-worker</artifactId>
  <description>The engine, which runs student code in a JVM of its own</description>

  <dependencies>
    <dependency>
      <groupId>taba</groupId>
      <artifactId>taba-core</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <!-- Byte Buddy without a private copy of ASM, so that it shares ASM's tree and analysis. -->
      <groupId>net.bytebuddy</groupId>
      <artifactId>byte-buddy-dep</artifactId>
      <version>1.18.7</version>
    </dependency>
    <dependency>
      <groupId>org.ow2.asm</groupId>
      <artifactId>asm-analysis</artifactId>
    </dependency>
    <dependency>
      <groupId>taba</groupId>
      <artifactId>taba-core</artifactId>
      <version>${project.version}</version>
      <type>test-jar</type>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <configuration>
          <!-- The recorder looks into JDK objects. WorkerCommand opens their packages for a worker. -->
          <argLine>
            -XX:TieredStopAtLevel=1 -XX:+UseSerialGC
            --add-opens=java.base/java.lang=ALL-UNNAMED
            --add-opens=java.base/java.text=ALL-UNNAMED
            --add-opens=java.base/java.util=ALL-UNNAMED
          </argLine>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
