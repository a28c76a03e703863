<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.outfall</groupId>
    <artifactId>outfall</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>tutorial</artifactId>
  <description>The scenario that the tutorial explains, and that the archetype is made from</description>

  <dependencies>
    <dependency>
      <groupId>org.outfall</groupId>
      <artifactId>platform-api</artifactId>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.outfall</groupId>
      <artifactId>epa-models</artifactId>
    </dependency>
    <dependency>
      <groupId>org.outfall</groupId>
      <artifactId>platform-testkit</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-shade-plugin</artifactId>
      </plugin>
    </plugins>
  </build>
</project>
