<?xml version="1.0" encoding="UTF-8"?>
<!-- A program without a package in a module, and a test program with the name of a Java test. Each fails a build. -->
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>it</groupId>
  <artifactId>clashes</artifactId>
  <version>1</version>

  <build>
    <plugins>
      <plugin>
        <groupId>pl0</groupId>
        <artifactId>pl0</artifactId>
        <version>@project.version@</version>
        <executions>
          <execution>
            <id>test-programs</id>
            <configuration>
              <sourceDirectory>src/test/pl0</sourceDirectory>
              <outputDirectory>${project.build.testOutputDirectory}</outputDirectory>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
