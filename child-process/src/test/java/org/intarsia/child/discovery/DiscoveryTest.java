package org.intarsia.child.discovery;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import org.intarsia.child.catalog.Catalog;
import org.intarsia.child.catalog.ServerSpec;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DiscoveryTest {
  private static final ServerSpec BASH = Catalog.builtIn().spec("bash").orElseThrow();

  @TempDir Path folder;

  @Test
  void aTrustedProjectComesFirstThenPathThenWhatIsInstalled() throws IOException {
    assertThat(locate(BASH, true)).isEmpty();
    Path installed = install("bash", "bash-language-server");
    assertThat(locate(BASH, true)).contains(installed);
    Path onPath = program("path/bash-language-server");
    assertThat(locate(BASH, true)).contains(onPath);
    Path shipped = program("project/node_modules/.bin/bash-language-server");
    assertThat(locate(BASH, true)).contains(shipped);
    assertThat(locate(BASH, false)).contains(onPath);
  }

  @Test
  void aRelativeEntryOfPathDoesNotReachIntoAnUntrustedProject() throws IOException {
    program("project/docs/bin/bash-language-server");
    Discovery discovery = new Discovery(folder.resolve("home"), Map.of("PATH", "bin"));
    assertThat(discovery.locate(BASH, root(), false)).isEmpty();
    assertThat(discovery.locate(BASH, root(), true)).isPresent();
  }

  @Test
  void aServerFindsItsInstalledToolsButNotThoseOfAnUntrustedProject() throws IOException {
    program("path/bash-language-server");
    program("project/node_modules/.bin/shfmt");
    Path shellcheck = install("shellcheck", "shellcheck");
    assertThat(discovery().missingTools(BASH, root(), false)).containsExactly("shfmt");
    assertThat(discovery().locate(BASH, root(), false).orElseThrow().env())
        .containsEntry(
            "PATH", folder.resolve("path") + File.pathSeparator + shellcheck.getParent());
  }

  @Test
  void rustupsStandInCountsOnlyOnceTheToolIsInstalled() throws IOException {
    ServerSpec server = Catalog.builtIn().spec("rust-analyzer").orElseThrow();
    Path standIn =
        Files.createSymbolicLink(folder.resolve("path/rust-analyzer"), program("path/rustup"));
    program(".rustup/toolchains/stable/bin/rustc");
    assertThat(locate(server, false)).isEmpty();
    assertThat(discovery().howToGet(server))
        .isEqualTo("Run `rustup component add rust-analyzer rust-src`.");
    program(".rustup/toolchains/stable/bin/rust-analyzer");
    assertThat(locate(server, false)).contains(standIn);
  }

  @Test
  void aSystemPackageIsNamedForTheManagerThatIsThere() throws IOException {
    ServerSpec server = Catalog.builtIn().spec("rust-analyzer").orElseThrow();
    assertThat(discovery().howToGet(server))
        .contains("brew install", "sudo apt install", "sudo apk add");
    program("path/apk");
    assertThat(discovery().howToGet(server))
        .isEqualTo("Run `sudo apk add rust-analyzer rust-src`.");
  }

  private Discovery discovery() {
    return new Discovery(
        folder.resolve("home"),
        Map.of("PATH", folder.resolve("path").toString(), "HOME", folder.toString()));
  }

  private Path root() {
    return folder.resolve("project/docs");
  }

  private Optional<Path> locate(ServerSpec server, boolean trusted) {
    return discovery()
        .locate(server, root(), trusted)
        .map(launch -> Path.of(launch.command().get(0)));
  }

  /** Spelled out, because later releases must go on reading this layout. */
  private Path install(String recipe, String name) throws IOException {
    Path program = program("home/servers/" + recipe + "/copy-1/bin/" + name);
    Files.writeString(
        folder.resolve("home/servers/" + recipe + "/installed.json"),
        "{\"version\": 1, \"bin\": \"copy-1/bin\", \"packages\": [\"x@1.0.0\"]}");
    return program;
  }

  private Path program(String path) throws IOException {
    Path file = folder.resolve(path);
    Files.createDirectories(file.getParent());
    assertThat(Files.writeString(file, "#!/bin/sh\n").toFile().setExecutable(true)).isTrue();
    return file;
  }
}
