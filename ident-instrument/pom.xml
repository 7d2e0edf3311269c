<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>io.ident</groupId>
    <artifactId>ident-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>ident-instrument</artifactId>
  <description>Getting spectra in and out: file formats and instruments.</description>

  <dependencies>
    <dependency>
      <groupId>io.ident</groupId>
      <artifactId>ident-core</artifactId>
    </dependency>
    <dependency>
      <groupId>io.ident</groupId>
      <artifactId>ident-core</artifactId>
      <type>test-jar</type>
    </dependency>
  </dependencies>

  <profiles>
    <!-- Fuzzes one parser in place of running this module's tests; see docs/formats.md. -->
    <profile>
      <id>fuzz</id>
      <properties>
        <fuzz.parser>any</fuzz.parser>
        <fuzz.time>1m</fuzz.time>
      </properties>
      <dependencies>
        <dependency>
          <groupId>com.code-intelligence</groupId>
          <artifactId>jazzer-junit</artifactId>
          <version>0.30.0</version>
          <scope>test</scope>
        </dependency>
      </dependencies>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-compiler-plugin</artifactId>
            <executions>
              <execution>
                <id>default-testCompile</id>
                <configuration>
                  <compileSourceRoots>
                    <root>${project.basedir}/src/test/java</root>
                    <root>${project.basedir}/src/fuzz/java</root>
                  </compileSourceRoots>
                </configuration>
              </execution>
            </executions>
          </plugin>
          <plugin>
            <artifactId>maven-surefire-plugin</artifactId>
            <configuration>
              <includes>
                <include>**/ParserFuzzing.java</include>
              </includes>
              <argLine>-Xmx256m</argLine>
              <workingDirectory>${project.build.directory}/fuzz/${fuzz.parser}</workingDirectory>
              <environmentVariables>
                <JAZZER_FUZZ>1</JAZZER_FUZZ>
              </environmentVariables>
              <systemPropertyVariables>
                <fuzz.parser>${fuzz.parser}</fuzz.parser>
                <jazzer.max_duration>${fuzz.time}</jazzer.max_duration>
                <jazzer.instrument>io.ident.format.**</jazzer.instrument>
                <!-- Options for libFuzzer. Instrumenting a class counts towards the timeout. -->
                <jazzer.internal.arg.0>jazzer</jazzer.internal.arg.0>
                <jazzer.internal.arg.1>-timeout=30</jazzer.internal.arg.1>
                <jazzer.internal.arg.2>-report_slow_units=1</jazzer.internal.arg.2>
                <jazzer.internal.basedir>${project.build.directory}/fuzz/${fuzz.parser}</jazzer.internal.basedir>
              </systemPropertyVariables>
            </configuration>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
