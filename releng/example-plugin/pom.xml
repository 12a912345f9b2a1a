<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>org.example</groupId>
  <artifactId>example-plugin</artifactId>
  <version>1.0.0-SNAPSHOT</version>
  <packaging>pom</packaging>

  <properties>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
    <tycho.localArtifacts>ignore</tycho.localArtifacts>
    <!-- Phasewright's update site. In a copy of this project, give its address here or with -D. -->
    <phasewright.site>file:${maven.multiModuleProjectDirectory}/../product/target/repository</phasewright.site>
  </properties>

  <modules>
    <module>org.example.solvers</module>
    <module>org.example.solvers.tests</module>
    <module>org.example.solvers.feature</module>
    <module>site</module>
  </modules>

  <repositories>
    <repository>
      <id>phasewright</id>
      <layout>p2</layout>
      <url>${phasewright.site}</url>
    </repository>
  </repositories>

  <build>
    <plugins>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>tycho-maven-plugin</artifactId>
        <version>4.0.13</version>
        <extensions>true</extensions>
      </plugin>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>target-platform-configuration</artifactId>
        <version>4.0.13</version>
        <configuration>
          <executionEnvironment>JavaSE-17</executionEnvironment>
        </configuration>
      </plugin>
    </plugins>
    <pluginManagement>
      <plugins>
        <plugin>
          <groupId>org.eclipse.tycho</groupId>
          <artifactId>tycho-compiler-plugin</artifactId>
          <version>4.0.13</version>
          <configuration>
            <failOnWarning>true</failOnWarning>
            <showWarnings>true</showWarnings>
          </configuration>
        </plugin>
        <plugin>
          <groupId>org.eclipse.tycho</groupId>
          <artifactId>tycho-surefire-plugin</artifactId>
          <version>4.0.13</version>
          <configuration>
            <providerHint>junit512</providerHint>
          </configuration>
        </plugin>
      </plugins>
    </pluginManagement>
  </build>
</project>
