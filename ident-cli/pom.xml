<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>io.ident</groupId>
    <artifactId>ident-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>ident-cli</artifactId>
  <description>The ident command and the JShell start script.</description>

  <properties>
    <main.class>io.ident.cli.Main</main.class>
    <!-- No API: its manual is its help text. -->
    <maven.javadoc.skip>true</maven.javadoc.skip>
  </properties>

  <dependencies>
    <dependency>
      <groupId>io.ident</groupId>
      <artifactId>ident-preprocess</artifactId>
    </dependency>
    <dependency>
      <groupId>io.ident</groupId>
      <artifactId>ident-cluster</artifactId>
    </dependency>
    <dependency>
      <groupId>io.ident</groupId>
      <artifactId>ident-conformity</artifactId>
    </dependency>
    <dependency>
      <groupId>io.ident</groupId>
      <artifactId>ident-mixture</artifactId>
    </dependency>
    <dependency>
      <groupId>io.ident</groupId>
      <artifactId>ident-instrument</artifactId>
    </dependency>
    <dependency>
      <groupId>io.ident</groupId>
      <artifactId>ident-series</artifactId>
    </dependency>
    <dependency>
      <groupId>io.ident</groupId>
      <artifactId>ident-report</artifactId>
    </dependency>
    <dependency>
      <groupId>com.fazecast</groupId>
      <artifactId>jSerialComm</artifactId>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>info.picocli</groupId>
      <artifactId>picocli</artifactId>
      <version>4.7.7</version>
    </dependency>
    <dependency>
      <groupId>org.slf4j</groupId>
      <artifactId>slf4j-nop</artifactId>
      <version>${slf4j.version}</version>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>io.ident</groupId>
      <artifactId>ident-core</artifactId>
      <type>test-jar</type>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-shade-plugin</artifactId>
        <executions>
          <execution>
            <goals>
              <goal>shade</goal>
            </goals>
            <configuration>
              <outputFile>${project.build.directory}/ident.jar</outputFile>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
