package org.intarsia.server.core.adapters;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Map;
import org.intarsia.child.catalog.Catalog;
import org.intarsia.child.discovery.Launch;
import org.intarsia.child.json.Json;
import org.intarsia.server.config.Invocation;
import org.intarsia.server.core.children.ChildSpec;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TypeScriptAdapterTest {
  @TempDir Path folder;

  @Test
  void aSharedConfigsPathsStartAtTheProjectThatExtendsIt() throws IOException {
    write(
        "shared/base.json",
        """
        {"compilerOptions": {"typeRoots": ["${configDir}/types"],
                             "paths": {"@/*": ["${configDir}/src/*"], "kit": ["kit.ts"]}}}
        """);
    write("app/tsconfig.json", "{\"extends\": \"../shared/base\"}");
    JsonNode options = new TsConfig(folder.resolve("app")).options();
    assertThat(options.at("/typeRoots/0").asText()).isEqualTo(folder + "/app/types");
    assertThat(options.at("/paths/@~1*/0").asText()).isEqualTo(folder + "/app/src/*");
    assertThat(options.at("/paths/kit/0").asText()).isEqualTo(folder + "/shared/kit.ts");
  }

  @Test
  void aListOfConfigsStandsForTheApplicationsAndNotForThatOfItsBuildTools() throws IOException {
    write(
        "tsconfig.json",
        """
        {"files": [], "references": [{"path": "./tsconfig.node.json"}, {"path": "./tsconfig.app.json"}]}
        """);
    write("tsconfig.node.json", "{\"compilerOptions\": {\"lib\": [\"ES2023\"]}}");
    write("tsconfig.app.json", "{\"compilerOptions\": {\"lib\": [\"DOM\"]}}");
    assertThat(Json.strings(new TsConfig(folder).options().path("lib")))
        .containsExactly("lib.dom.d.ts");
  }

  @Test
  void aConfigMayHaveCommentsAndABrokenOneGivesNoOptions() throws IOException {
    write("a/tsconfig.json", "// é\n{\"compilerOptions\": {/* on */ \"strict\": true,},}");
    write("b/tsconfig.json", "{\"compilerOptions\": {\"strict\": true");
    assertThat(new TsConfig(folder.resolve("a")).options().path("strict").asBoolean()).isTrue();
    assertThat(new TsConfig(folder.resolve("b")).options().has("strict")).isFalse();
  }

  @ParameterizedTest
  @ValueSource(strings = {"tsconfig.json", "jsconfig.json"})
  void aConfigThatIsMadeLaterCounts(String name) throws IOException {
    write("server/node_modules/typescript/lib/tsserver.js", "");
    assertThat(adapter(folder).dependsOn(folder.resolve(name))).isTrue();
  }

  @Test
  void trustDoesNotCoverATypeScriptThatAnyUserCouldHavePutAboveTheProject() throws IOException {
    Path planted = write("shared/node_modules/typescript/lib/tsserver.js", "");
    Path project = Files.createDirectory(folder.resolve("shared/project"));
    assertThat(tsserverOf(project)).isEqualTo(planted);

    Files.setPosixFilePermissions(
        folder.resolve("shared"), PosixFilePermissions.fromString("rwxrwxrwx"));
    assertThatThrownBy(() -> adapter(project)).hasMessageContaining("any user can write to");

    Path servers = write("server/node_modules/typescript/lib/tsserver.js", "");
    assertThat(tsserverOf(project)).isEqualTo(servers.toRealPath());
  }

  private Path tsserverOf(Path root) throws IOException {
    return Path.of(adapter(root).initializationOptions().at("/tsserver/path").asText());
  }

  private TypeScriptAdapter adapter(Path root) throws IOException {
    return new TypeScriptAdapter(
        new ChildSpec(Catalog.builtIn().spec("typescript").orElseThrow(), root, true),
        new Launch(List.of(write("server/cli.js", "").toString()), Map.of()),
        new Invocation(null, false, false, null, Map.of("HOME", folder.toString())));
  }

  private Path write(String name, String content) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    return Files.writeString(folder.resolve(name), content);
  }
}
