package org.intarsia.server.core.shadow;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.intarsia.child.json.RawJson;
import org.intarsia.child.rpc.MessageQueue;
import org.intarsia.child.rpc.Transport;
import org.intarsia.server.files.Uris;

/**
 * Gives each open block an empty file, for a server that renames nothing in a file that does not
 * exist. This is done by the thread that writes to the server, just before it hears of the block.
 */
record BlockFiles(Transport inner, Path folder) implements Transport {
  @Override
  public Optional<Arrival> read() throws IOException {
    return inner.read();
  }

  @Override
  public void write(List<ByteBuffer> pieces) throws IOException {
    RawJson message = RawJson.wrap(MessageQueue.join(pieces));
    String method = message.get("method").asString();
    Path file =
        Uris.path(message.get("params").get("textDocument").get("uri").asString())
            .filter(each -> each.startsWith(folder))
            .orElse(null);
    if (file != null && method.equals("textDocument/didOpen")) {
      ShadowAdapter.write(file, "");
    }
    // It would read a saved block from that file.
    if (file == null || !method.equals("textDocument/didSave")) {
      inner.write(List.of(message.buffer()));
    }
  }

  @Override
  public void close() {
    inner.close();
  }
}
