<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.fmcit</groupId>
    <artifactId>fmcit-parent</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>fmcit-opencl</artifactId>
  <description>The OpenCL backend, for NVIDIA, AMD and Intel cards.</description>

  <properties>
    <module.name>org.fmcit.opencl</module.name>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.fmcit</groupId>
      <artifactId>fmcit-core</artifactId>
    </dependency>
    <dependency>
      <groupId>org.jocl</groupId>
      <artifactId>jocl</artifactId>
      <!-- Earlier versions look for libOpenCL.so, which Linux drivers do not install. -->
      <version>2.0.6</version>
    </dependency>
    <dependency>
      <groupId>org.fmcit</groupId>
      <artifactId>fmcit-baselines</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <!-- target/lib gets this jar and JOCL's, for FMCIT_CLASSPATH. -->
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <configuration>
          <outputDirectory>${project.build.directory}/lib</outputDirectory>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <executions>
          <execution>
            <id>fill-lib</id>
            <phase>package</phase>
            <goals>
              <goal>copy-dependencies</goal>
            </goals>
            <configuration>
              <includeScope>runtime</includeScope>
              <includeArtifactIds>jocl</includeArtifactIds>
              <outputDirectory>${project.build.directory}/lib</outputDirectory>
              <silent>true</silent>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <!-- PoCL replaces the signal handlers that Java relies on. The JDK's libjsig keeps them. -->
    <profile>
      <id>keep-signal-handlers</id>
      <activation>
        <file>
          <exists>${java.home}/lib/libjsig.so</exists>
        </file>
      </activation>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-surefire-plugin</artifactId>
            <configuration>
              <environmentVariables>
                <LD_PRELOAD>${java.home}/lib/libjsig.so</LD_PRELOAD>
              </environmentVariables>
            </configuration>
          </plugin>
        </plugins>
      </build>
    </profile>
    <!-- ./fmcit gathers the jars itself. -->
    <profile>
      <id>launcher</id>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-dependency-plugin</artifactId>
            <configuration>
              <skip>true</skip>
            </configuration>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
