<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>io.yeshql</groupId>
    <artifactId>yeshql-parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>contract</artifactId>
  <name>YeshQL contract suite</name>
  <description>Uses the starter as an application does, on every database and under faults. Not published.</description>

  <properties>
    <maven.compiler.proc>full</maven.compiler.proc>
    <maven.deploy.skip>true</maven.deploy.skip>
    <maven.install.skip>true</maven.install.skip>
    <excludedGroups>replica</excludedGroups>
    <transfers.calls>10000</transfers.calls>
    <transfers.faults>3</transfers.faults>
  </properties>

  <dependencies>
    <dependency>
      <groupId>io.yeshql</groupId>
      <artifactId>yeshql-spring-boot-starter</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.springframework.boot</groupId>
      <artifactId>spring-boot-starter-jackson</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>io.yeshql</groupId>
      <artifactId>test-databases</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.duckdb</groupId>
      <artifactId>duckdb_jdbc</artifactId>
      <version>2.0.0.1</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.hsqldb</groupId>
      <artifactId>hsqldb</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.junit.platform</groupId>
      <artifactId>junit-platform-launcher</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.awaitility</groupId>
      <artifactId>awaitility</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <configuration>
          <systemPropertyVariables>
            <transfers.calls>${transfers.calls}</transfers.calls>
            <transfers.faults>${transfers.faults}</transfers.faults>
          </systemPropertyVariables>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <configuration>
          <skipIfEmpty>true</skipIfEmpty>
        </configuration>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <!-- Runs the transfers a second time, on virtual threads. -->
    <profile>
      <id>jdk25</id>
      <activation>
        <property>
          <name>env.YESHQL_JDK25_HOME</name>
        </property>
      </activation>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-surefire-plugin</artifactId>
            <executions>
              <execution>
                <id>virtual-threads</id>
                <goals>
                  <goal>test</goal>
                </goals>
                <configuration>
                  <jvm>${env.YESHQL_JDK25_HOME}/bin/java</jvm>
                  <groups>transfers</groups>
                  <reportNameSuffix>virtual</reportNameSuffix>
                  <systemPropertyVariables>
                    <transfers.virtual>true</transfers.virtual>
                  </systemPropertyVariables>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
    <profile>
      <id>soak</id>
      <properties>
        <argLine>-Xmx128m -XX:+UseSerialGC</argLine>
        <transfers.calls>1000000</transfers.calls>
        <transfers.faults>30</transfers.faults>
      </properties>
    </profile>
    <profile>
      <id>replica</id>
      <properties>
        <excludedGroups/>
      </properties>
    </profile>
  </profiles>
</project>
