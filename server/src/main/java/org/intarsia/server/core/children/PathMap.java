package org.intarsia.server.core.children;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.intarsia.child.json.JsonOut;
import org.intarsia.child.json.MalformedJsonException;
import org.intarsia.child.json.RawJson;
import org.intarsia.child.rpc.MessageQueue;
import org.intarsia.child.rpc.Transport;
import org.intarsia.server.files.Uris;

/**
 * Translates paths for a child that sees the project under another name. It changes the strings
 * that are a path or a file URI, and never the text of a document or an edit.
 */
final class PathMap implements Transport {
  private static final Set<String> TEXT_KEYS = Set.of("text", "newText", "insertText", "label");
  private static final Pattern PATH_START = Pattern.compile("\"(?:file:|\\\\?/)");

  private final Transport inner;
  private final Map<String, String> toRemote = new HashMap<>();
  private final Map<String, String> toLocal = new HashMap<>();

  PathMap(Transport inner, Map<String, String> remoteByLocal) {
    this.inner = inner;
    remoteByLocal.forEach(
        (local, remote) -> {
          toRemote.put(folder(local), folder(remote));
          toLocal.put(folder(remote), folder(local));
        });
  }

  private static String folder(String path) {
    return path.replace('\\', '/').replaceFirst("^(?!/)", "/").replaceFirst("/$", "");
  }

  @Override
  public Optional<Arrival> read() throws IOException {
    return inner
        .read()
        .map(
            arrival ->
                arrival instanceof Body body ? new Body(translate(body.json(), toLocal)) : arrival);
  }

  @Override
  public void write(List<ByteBuffer> pieces) throws IOException {
    inner.write(List.of(translate(RawJson.wrap(MessageQueue.join(pieces)), toRemote).buffer()));
  }

  @Override
  public void close() {
    inner.close();
  }

  private static RawJson translate(RawJson message, Map<String, String> folders) {
    return message.replaceStrings(
        (key, string) -> {
          try {
            boolean isPath =
                PATH_START.matcher(string.asLatin1()).lookingAt()
                    && !TEXT_KEYS.contains(key.asString());
            return isPath ? translate(string.asString(), folders).orElse(string) : string;
          } catch (MalformedJsonException e) {
            return string;
          }
        });
  }

  private static Optional<RawJson> translate(String value, Map<String, String> folders) {
    String path = Uris.key(value);
    return folders.keySet().stream()
        .filter(from -> path.equals(from) || path.startsWith(from + "/"))
        .max(Comparator.comparingInt(String::length))
        .map(from -> folders.get(from) + path.substring(from.length()))
        .map(
            moved ->
                new JsonOut().value(value.startsWith("file:") ? Uris.ofKey(moved) : moved).done());
  }
}
