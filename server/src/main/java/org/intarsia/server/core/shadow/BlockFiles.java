package org.intarsia.server.core.shadow;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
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
    if (message.get("method").asString().equals("textDocument/didOpen")) {
      Path file =
          Uris.path(message.get("params").get("textDocument").get("uri").asString()).orElse(folder);
      if (file.startsWith(folder) && !Files.exists(file)) {
        ShadowAdapter.write(file, "");
      }
    }
    inner.write(List.of(message.buffer()));
  }

  @Override
  public void close() {
    inner.close();
  }
}
