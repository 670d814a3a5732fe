<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
    xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.intarsia</groupId>
    <artifactId>intarsia</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>intarsia-integration-tests</artifactId>
  <description>The packaged product against real language servers.</description>

  <properties>
    <!-- The children are installed here once, and outlive `mvn clean`. -->
    <intarsia.tests.home>${user.home}/.cache/intarsia-tests</intarsia.tests.home>
    <!-- Runs only the scripts whose path holds this text. -->
    <scripts></scripts>
    <!-- The tests with these tags need what .ci/editors installs. -->
    <intarsia.tests.excluded>editors</intarsia.tests.excluded>
    <!-- And these need what .ci/servers installs. -->
    <intarsia.tests.excluded.servers>catalog</intarsia.tests.excluded.servers>
    <intarsia.tests.excluded.php>php</intarsia.tests.excluded.php>
  </properties>

  <dependencies>
    <!-- This has the package built first. Only ApiTest looks at its classes. -->
    <dependency>
      <groupId>org.intarsia</groupId>
      <artifactId>intarsia-server</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.core</groupId>
      <artifactId>jackson-databind</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.networknt</groupId>
      <artifactId>json-schema-validator</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.snakeyaml</groupId>
      <artifactId>snakeyaml-engine</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.tngtech.archunit</groupId>
      <artifactId>archunit</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <configuration>
          <skipIfEmpty>true</skipIfEmpty>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-failsafe-plugin</artifactId>
        <configuration>
          <excludedGroups>${intarsia.tests.excluded},${intarsia.tests.excluded.servers},${intarsia.tests.excluded.php}</excludedGroups>
          <systemPropertyVariables>
            <intarsia.checkout>${maven.multiModuleProjectDirectory}</intarsia.checkout>
            <intarsia.tests.home>${intarsia.tests.home}</intarsia.tests.home>
            <scripts>${scripts}</scripts>
          </systemPropertyVariables>
          <properties>
            <configurationParameters>
              junit.jupiter.execution.parallel.enabled = true
              junit.jupiter.execution.parallel.mode.default = concurrent
              junit.jupiter.execution.parallel.config.strategy = fixed
              junit.jupiter.execution.parallel.config.fixed.parallelism = 3
              junit.jupiter.execution.parallel.config.fixed.max-pool-size = 3
              junit.jupiter.extensions.autodetection.enabled = true
              jqwik.database =
            </configurationParameters>
          </properties>
        </configuration>
        <executions>
          <execution>
            <goals>
              <goal>integration-test</goal>
              <goal>verify</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <profile>
      <id>catalog</id>
      <properties>
        <intarsia.tests.excluded.servers>nothing</intarsia.tests.excluded.servers>
      </properties>
    </profile>
    <profile>
      <id>php</id>
      <properties>
        <intarsia.tests.excluded.php>nothing</intarsia.tests.excluded.php>
      </properties>
    </profile>
    <profile>
      <id>editors</id>
      <properties>
        <intarsia.tests.excluded>vscode</intarsia.tests.excluded>
      </properties>
    </profile>
    <profile>
      <id>vscode</id>
      <properties>
        <intarsia.tests.excluded>nothing</intarsia.tests.excluded>
      </properties>
    </profile>
  </profiles>
</project>
