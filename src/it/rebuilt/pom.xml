<?xml version="1.0" encoding="UTF-8"?>
<!-- Built twice, with an edit and a deletion between. The modules build the same sources in parallel: one with the
     Java compiler plugin that Maven 3.8 has by default and one with a recent one, since both remove stale classes. -->
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>it</groupId>
  <artifactId>rebuilt</artifactId>
  <version>1</version>
  <packaging>pom</packaging>

  <modules>
    <module>old</module>
    <module>new</module>
  </modules>

  <properties>
    <maven.compiler.source>17</maven.compiler.source>
    <maven.compiler.target>17</maven.compiler.target>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
    <compiler.version>3.16.0</compiler.version>
    <pl0.sourceDirectory>../src/pl0</pl0.sourceDirectory>
  </properties>

  <build>
    <sourceDirectory>../src/java</sourceDirectory>
    <pluginManagement>
      <plugins>
        <plugin>
          <artifactId>maven-resources-plugin</artifactId>
          <version>3.5.0</version>
        </plugin>
        <plugin>
          <artifactId>maven-compiler-plugin</artifactId>
          <version>${compiler.version}</version>
        </plugin>
      </plugins>
    </pluginManagement>
    <plugins>
      <plugin>
        <groupId>pl0</groupId>
        <artifactId>pl0</artifactId>
        <version>@project.version@</version>
        <executions>
          <execution>
            <goals>
              <goal>compile</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
