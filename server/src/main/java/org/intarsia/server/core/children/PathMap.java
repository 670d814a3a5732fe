package org.intarsia.server.core.children;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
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
  private static final Set<String> TEXT_KEYS =
      Set.of("\"text\"", "\"newText\"", "\"insertText\"", "\"label\"");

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
    String bytes = message.asLatin1();
    StringBuilder out = new StringBuilder(bytes.length());
    String key = "";
    int copied = 0;
    for (int start = bytes.indexOf('"'); start >= 0; start = bytes.indexOf('"', copied)) {
      int end = endOfString(bytes, start);
      String token = bytes.substring(start, end);
      String between = bytes.substring(copied, start);
      boolean isText = TEXT_KEYS.contains(key) && between.strip().equals(":");
      boolean mayBePath =
          token.startsWith("\"file:") || token.startsWith("\"/") || token.startsWith("\"\\/");
      out.append(between).append(mayBePath && !isText ? translate(token, folders) : token);
      key = token;
      copied = end;
    }
    return RawJson.wrap(out.append(bytes, copied, bytes.length()).toString().getBytes(ISO_8859_1));
  }

  private static int endOfString(String bytes, int start) {
    int at = start + 1;
    while (at < bytes.length() && bytes.charAt(at) != '"') {
      at += bytes.charAt(at) == '\\' ? 2 : 1;
    }
    return Math.min(bytes.length(), at + 1);
  }

  private static String translate(String token, Map<String, String> folders) {
    String value;
    try {
      value = RawJson.wrap(token.getBytes(ISO_8859_1)).tree().asText();
    } catch (MalformedJsonException e) {
      return token;
    }
    String path = Uris.key(value);
    return folders.keySet().stream()
        .filter(from -> path.equals(from) || path.startsWith(from + "/"))
        .max(Comparator.comparingInt(String::length))
        .map(from -> folders.get(from) + path.substring(from.length()))
        .map(
            moved ->
                new JsonOut()
                    .value(value.startsWith("file:") ? Uris.ofKey(moved) : moved)
                    .done()
                    .asLatin1())
        .orElse(token);
  }
}
