<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>com.example</groupId>
    <artifactId>modules</artifactId>
    <version>1</version>
  </parent>

  <artifactId>h2</artifactId>

  <build>
    <plugins>
      <plugin>
        <groupId>io.yeshql</groupId>
        <artifactId>yeshql-maven-plugin</artifactId>
        <configuration>
          <packageName>com.example.h2</packageName>
          <database>h2</database>
          <migrations>
            <migration>src/main/resources/h2/mode.sql</migration>
            <migration>src/main/resources/h2/tables.sql</migration>
          </migrations>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
