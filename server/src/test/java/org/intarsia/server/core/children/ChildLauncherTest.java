package org.intarsia.server.core.children;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.intarsia.child.catalog.Precautions;
import org.intarsia.child.catalog.ServerEntry;
import org.intarsia.child.json.Json;
import org.intarsia.server.config.Invocation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ChildLauncherTest {
  @Test
  void aServerThatNeedsTrustIsNotEvenLookedFor(@TempDir Path root) {
    ObjectNode entry = Json.object("command", Json.array().add("absent"));
    Precautions notStarted =
        new Precautions(
            List.of("config"),
            Set.of(Precautions.Measure.NOT_STARTED),
            Json.object(),
            List.of(),
            List.of(),
            "it is not started",
            false);
    Invocation invocation =
        new Invocation(null, false, false, null, Map.of("INTARSIA_HOME", root.toString()));
    ChildLauncher launcher = new ChildLauncher(invocation, (childSpec, launch) -> Adapter.NONE);

    assertThat(
            launcher.start(
                new ChildSpec(ServerEntry.toSpec("a", entry, notStarted), root, false), () -> {}))
        .isInstanceOf(ChildLauncher.Withheld.class);
    assertThat(launcher.start(new ChildSpec(ServerEntry.toSpec("a", entry), root, true), () -> {}))
        .isInstanceOf(ChildLauncher.Missing.class);
  }
}
