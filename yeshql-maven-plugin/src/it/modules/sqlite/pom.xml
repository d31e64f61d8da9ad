<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>com.example</groupId>
    <artifactId>modules</artifactId>
    <version>1</version>
  </parent>

  <artifactId>sqlite</artifactId>

  <properties>
    <yeshql.database>sqlite</yeshql.database>
    <yeshql.package>com.example.sqlite</yeshql.package>
  </properties>
</project>
