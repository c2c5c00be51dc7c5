<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.fmcit</groupId>
    <artifactId>fmcit-parent</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>fmcit-cli</artifactId>
  <description>The fmcit command.</description>

  <properties>
    <module.name>org.fmcit.cli</module.name>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.fmcit</groupId>
      <artifactId>fmcit-core</artifactId>
    </dependency>
    <dependency>
      <groupId>org.fmcit</groupId>
      <artifactId>fmcit-baselines</artifactId>
    </dependency>
    <dependency>
      <groupId>org.fmcit</groupId>
      <artifactId>fmcit-sim</artifactId>
    </dependency>
    <dependency>
      <groupId>org.fmcit</groupId>
      <artifactId>fmcit-io</artifactId>
    </dependency>
    <dependency>
      <groupId>org.fmcit</groupId>
      <artifactId>fmcit-bench</artifactId>
    </dependency>
    <dependency>
      <groupId>info.picocli</groupId>
      <artifactId>picocli</artifactId>
      <version>4.7.7</version>
    </dependency>
    <dependency>
      <groupId>org.slf4j</groupId>
      <artifactId>slf4j-nop</artifactId>
      <scope>runtime</scope>
    </dependency>
  </dependencies>

  <profiles>
    <!-- For ./fmcit: gathers the jars in ${launcher.lib}. -->
    <profile>
      <id>launcher</id>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-jar-plugin</artifactId>
            <configuration>
              <outputDirectory>${launcher.lib}</outputDirectory>
            </configuration>
          </plugin>
          <plugin>
            <artifactId>maven-dependency-plugin</artifactId>
            <executions>
              <execution>
                <phase>package</phase>
                <goals>
                  <goal>copy-dependencies</goal>
                </goals>
                <configuration>
                  <includeScope>runtime</includeScope>
                  <outputDirectory>${launcher.lib}</outputDirectory>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
