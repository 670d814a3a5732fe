package org.intarsia.child.install;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.Stream;
import org.intarsia.child.catalog.Catalog;
import org.intarsia.child.catalog.ServerEntry;
import org.intarsia.child.catalog.ServerSpec;
import org.intarsia.child.discovery.Discovery;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The rules that hold for every kind of recipe, shown with a command of the user's. */
@Tag("processes")
class InstallerTest {
  private static final String MAKE_TOOL = "mkdir bin; echo %s > bin/tool; chmod +x bin/tool";

  @TempDir Path home;
  private final List<String> progress = new CopyOnWriteArrayList<>();

  @Test
  void aSecondInstallDoesNothingAndOtherPinsReplaceIt() throws Exception {
    ServerSpec first = server(MAKE_TOOL.formatted("one"));
    ServerSpec second = server(MAKE_TOOL.formatted("two"));
    assertThat(installer().stateOf(first)).isEqualTo(Installer.State.ABSENT);
    installer().install(first, line -> {});
    installer().install(first, progress::add);
    assertThat(progress).isEmpty();
    assertThat(installer().stateOf(second)).isEqualTo(Installer.State.OUTDATED);
    Path running = program(first).orElseThrow();
    installer().install(second, progress::add);
    assertThat(program(second).orElseThrow()).hasContent("two");
    assertThat(running).hasContent("one");
  }

  @Test
  void aFailedInstallQuotesItsOutputAndLeavesTheOldVersion() throws Exception {
    installer().install(server(MAKE_TOOL.formatted("one")), progress::add);
    ServerSpec broken =
        server(MAKE_TOOL.formatted("two") + "; echo 403 from https://me:pw@example.org; exit 3");
    assertThatThrownBy(() -> installer().install(broken, progress::add))
        .hasMessage(
            "Could not install tool: sh ended with exit code 3.\n"
                + "  403 from https://***@example.org");
    assertThat(program(broken).orElseThrow()).hasContent("one");
    assertThat(copies()).hasSize(1);
  }

  @Test
  void anInterruptedInstallEndsItsProcessAndLeavesTheOldVersion() throws Exception {
    installer().install(server(MAKE_TOOL.formatted("one")), progress::add);
    ServerSpec slow =
        server(
            MAKE_TOOL.formatted("two")
                + "; echo $$ > ../pid.new; mv ../pid.new ../pid; exec sleep 600");
    ExecutorService thread = Executors.newSingleThreadExecutor();
    Future<Void> install = thread.submit(installing(slow));
    Path pid = home.resolve("servers/config-mine/pid");
    while (!Files.exists(pid) && !install.isDone()) {
      Thread.sleep(10);
    }
    thread.shutdownNow();
    assertThatThrownBy(install::get).hasMessageContaining("interrupted");
    assertThat(ProcessHandle.of(Long.parseLong(Files.readString(pid).strip()))).isEmpty();
    assertThat(program(slow).orElseThrow()).hasContent("one");
  }

  @Test
  void installsAtTheSameTimeDoTheWorkOnce() throws Exception {
    ServerSpec server = server("echo run >> ../runs; sleep 0.2; " + MAKE_TOOL.formatted("one"));
    ExecutorService threads = Executors.newFixedThreadPool(4);
    for (Future<Void> each : threads.invokeAll(Collections.nCopies(4, installing(server)))) {
      each.get();
    }
    threads.shutdown();
    assertThat(home.resolve("servers/config-mine/runs")).hasContent("run");
  }

  @Test
  void anInstallThatBringsNoProgramDoesNotCount() {
    ServerSpec server = server("true");
    assertThatThrownBy(() -> installer().install(server, progress::add))
        .hasMessageContaining("no program");
    assertThat(program(server)).isEmpty();
  }

  @Test
  void aDamagedReceiptIsMendedAndANewerOneIsLeftAlone() throws Exception {
    ServerSpec server = server(MAKE_TOOL.formatted("one"));
    Path receipt =
        Files.createDirectories(home.resolve("servers/config-mine")).resolve("installed.json");
    Files.writeString(receipt, "{\"vers");
    installer().install(server, progress::add);
    assertThat(program(server)).isPresent();
    Files.writeString(receipt, "{\"version\": 2}");
    assertThatThrownBy(() -> installer().install(server, progress::add))
        .hasMessageContaining("newer Intarsia");
    assertThat(receipt).hasContent("{\"version\": 2}");
  }

  @Test
  void uninstallLeavesNoCopy() throws Exception {
    ServerSpec server = server(MAKE_TOOL.formatted("one"));
    installer().install(server, progress::add);
    installer().uninstall(server);
    assertThat(program(server)).isEmpty();
    assertThat(copies()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "pyright,Node.js 20",
    "ruff,Python 3",
    "gopls,needs Go",
    "texlab,cargo",
    "lua,micromamba",
    "r,install.packages"
  })
  void aMissingPackageManagerIsNamed(String id, String named) {
    ServerSpec server = Catalog.builtIn().spec(id).orElseThrow();
    assertThatThrownBy(() -> new Installer(home, Map.of()).install(server, progress::add))
        .hasMessageContaining(named);
  }

  private Callable<Void> installing(ServerSpec server) {
    return () -> {
      installer().install(server, progress::add);
      return null;
    };
  }

  private Installer installer() {
    return new Installer(home, System.getenv());
  }

  private Optional<Path> program(ServerSpec server) {
    return new Discovery(home, Map.of())
        .locate(server, home, false)
        .map(launch -> Path.of(launch.command().get(0)));
  }

  private List<Path> copies() throws IOException {
    try (Stream<Path> files = Files.list(home.resolve("servers/config-mine"))) {
      return files.filter(Files::isDirectory).toList();
    }
  }

  private static ServerSpec server(String script) {
    ObjectNode entry = JsonNodeFactory.instance.objectNode();
    entry.putArray("command").add("tool");
    entry.putObject("install").putArray("command").add("sh").add("-c").add(script);
    return ServerEntry.toSpec("mine", entry);
  }
}
