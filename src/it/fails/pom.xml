<?xml version="1.0" encoding="UTF-8"?>
<!-- Errors in two files, and a warning under failOnWarning, fail the build together. -->
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>it</groupId>
  <artifactId>fails</artifactId>
  <version>1</version>

  <build>
    <plugins>
      <plugin>
        <groupId>pl0</groupId>
        <artifactId>pl0</artifactId>
        <version>@project.version@</version>
        <configuration>
          <int>64</int>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
