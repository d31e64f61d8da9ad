<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.springframework.boot</groupId>
    <artifactId>spring-boot-starter-parent</artifactId>
    <version>4.2.0</version>
    <relativePath/>
  </parent>

  <groupId>com.example</groupId>
  <artifactId>modules</artifactId>
  <version>1</version>
  <packaging>pom</packaging>
  <description>JDK 25: a library of queries, and a module with two applications and Liquibase.</description>

  <modules>
    <module>billing</module>
    <module>office</module>
  </modules>

  <properties>
    <maven.compiler.proc>full</maven.compiler.proc>
    <!-- The last Liquibase with an open-source licence. -->
    <liquibase.version>4.33.0</liquibase.version>
  </properties>
</project>
