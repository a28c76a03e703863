<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.outfall</groupId>
    <artifactId>outfall</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>archetype</artifactId>
  <description>A Maven archetype for a plug-in. Its sources are the tutorial's, under the user's names.</description>

  <build>
    <resources>
      <resource>
        <directory>src/main/resources</directory>
        <filtering>true</filtering>
      </resource>
    </resources>
    <plugins>
      <plugin>
        <artifactId>maven-resources-plugin</artifactId>
        <configuration>
          <useDefaultDelimiters>false</useDefaultDelimiters>
          <delimiters>
            <delimiter>@</delimiter>
          </delimiters>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-antrun-plugin</artifactId>
        <version>3.1.0</version>
        <executions>
          <execution>
            <phase>process-resources</phase>
            <goals>
              <goal>run</goal>
            </goals>
            <configuration>
              <target>
                <property name="dollar" value="$"/>
                <copy todir="${project.build.outputDirectory}/archetype-resources/src" encoding="UTF-8" overwrite="true" includeEmptyDirs="false">
                  <fileset dir="../tutorial/src"/>
                  <filtermapper>
                    <replaceregex pattern="org.outfall.tutorial[/\\]" replace=""/>
                  </filtermapper>
                  <filterchain>
                    <tokenfilter>
                      <replacestring from="org.outfall.tutorial" to="${dollar}{package}"/>
                      <replacestring from="drum-unloading" to="${dollar}{artifactId}"/>
                    </tokenfilter>
                  </filterchain>
                </copy>
              </target>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
