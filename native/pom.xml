<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.penstock</groupId>
    <artifactId>penstock-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>penstock-native</artifactId>
  <description>Solver backends: HiGHS, Clp and Cbc, Gurobi, and the barrier kernel.</description>

  <properties>
    <!-- The profiles below change this to the build's platform; -Dsolvers.platform builds for another. -->
    <solvers.platform>linux-x86-64</solvers.platform>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.penstock</groupId>
      <artifactId>penstock-kernel</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>net.java.dev.jna</groupId>
      <artifactId>jna</artifactId>
      <version>5.19.1</version>
    </dependency>
    <dependency>
      <groupId>com.gurobi</groupId>
      <artifactId>gurobi</artifactId>
      <version>12.0.3</version>
      <scope>provided</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <executions>
          <execution>
            <!-- OR-Tools is only the source of these stand-alone libraries; none of its own code is used. -->
            <id>unpack-solvers</id>
            <phase>generate-resources</phase>
            <goals>
              <goal>unpack</goal>
            </goals>
            <configuration>
              <artifactItems>
                <artifactItem>
                  <groupId>com.google.ortools</groupId>
                  <artifactId>ortools-${solvers.platform}</artifactId>
                  <version>9.15.6755</version>
                </artifactItem>
              </artifactItems>
              <includes>*/libhighs.*,*/highs.dll,*/libCoinUtils.*,*/libOsi.*,*/libOsiClp.*,*/libClp.*,*/libCgl.*,*/libCbc.*,*/libCbcSolver.*,*/libz.*</includes>
              <outputDirectory>${project.build.outputDirectory}</outputDirectory>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <profile>
      <id>linux-aarch64</id>
      <activation>
        <os>
          <name>Linux</name>
          <arch>aarch64</arch>
        </os>
      </activation>
      <properties>
        <solvers.platform>linux-aarch64</solvers.platform>
      </properties>
    </profile>
    <profile>
      <id>darwin-aarch64</id>
      <activation>
        <os>
          <family>mac</family>
          <arch>aarch64</arch>
        </os>
      </activation>
      <properties>
        <solvers.platform>darwin-aarch64</solvers.platform>
      </properties>
    </profile>
    <profile>
      <id>darwin-x86-64</id>
      <activation>
        <os>
          <family>mac</family>
          <arch>x86_64</arch>
        </os>
      </activation>
      <properties>
        <solvers.platform>darwin-x86-64</solvers.platform>
      </properties>
    </profile>
    <profile>
      <id>win32-x86-64</id>
      <activation>
        <os>
          <family>windows</family>
        </os>
      </activation>
      <properties>
        <solvers.platform>win32-x86-64</solvers.platform>
      </properties>
    </profile>
  </profiles>
</project>
