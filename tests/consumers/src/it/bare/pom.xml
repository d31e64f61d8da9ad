<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <groupId>com.example</groupId>
  <artifactId>bare</artifactId>
  <version>1</version>
  <packaging>pom</packaging>
  <description>What the starter brings to a build that manages no versions, beside what Spring's own brings.</description>

  <modules>
    <module>spring</module>
    <module>yeshql</module>
  </modules>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <version>3.11.0</version>
        <configuration>
          <outputFile>${project.build.directory}/dependencies.txt</outputFile>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
