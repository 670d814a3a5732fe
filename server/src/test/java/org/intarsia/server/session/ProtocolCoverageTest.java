package org.intarsia.server.session;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.eclipse.lsp4j.jsonrpc.services.ServiceEndpoints;
import org.eclipse.lsp4j.services.LanguageClient;
import org.eclipse.lsp4j.services.LanguageServer;
import org.intarsia.child.json.Json;
import org.intarsia.child.rpc.FramedStreams;
import org.intarsia.child.rpc.Loop;
import org.intarsia.child.rpc.Peer;
import org.intarsia.child.rpc.Transport;
import org.intarsia.server.config.Invocation;
import org.intarsia.server.core.children.Adapter;
import org.intarsia.server.core.children.ChildLauncher;
import org.intarsia.server.core.editor.EditorCapabilities;
import org.intarsia.server.core.features.TokenLegend;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ProtocolCoverageTest {
  private static final String LIFECYCLE = "The session answers it before there is a table.";

  private static final Map<String, String> WITHOUT_A_ROW =
      Map.of(
          "initialize", LIFECYCLE,
          "shutdown", LIFECYCLE,
          "exit", LIFECYCLE);

  @Test
  void everyMethodOfTheProtocolHasARowOrAReason(@TempDir Path home) {
    Set<String> protocol =
        new TreeSet<>(ServiceEndpoints.getSupportedMethods(LanguageServer.class).keySet());
    protocol.addAll(ServiceEndpoints.getSupportedMethods(LanguageClient.class).keySet());
    assertThat(protocol).hasSizeGreaterThan(80);

    protocol.removeAll(wiring(home).methods());

    assertThat(protocol).containsExactlyInAnyOrderElementsOf(WITHOUT_A_ROW.keySet());
  }

  private static SessionWiring wiring(Path home) {
    Loop loop = new Loop();
    Transport nowhere =
        new FramedStreams(
            InputStream.nullInputStream(), OutputStream.nullOutputStream(), junk -> {});
    Invocation invocation =
        new Invocation(null, false, false, null, Map.of("HOME", home.toString()));
    EditorCapabilities capabilities = new EditorCapabilities(Json.object());
    return new SessionWiring(
        loop,
        new Peer("editor", nowhere, loop, null),
        new ChildLauncher(invocation, (childSpec, launch) -> Adapter.NONE),
        invocation,
        Json.object(),
        capabilities,
        new TokenLegend(capabilities));
  }
}
