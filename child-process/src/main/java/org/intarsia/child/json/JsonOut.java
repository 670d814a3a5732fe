package org.intarsia.child.json;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.POJONode;
import java.util.Arrays;
import java.util.Map;

/** Writes JSON into a byte array. It adds the commas itself, and can undo its latest output. */
public final class JsonOut {
  private byte[] bytes;
  private int length;

  public JsonOut() {
    this(256);
  }

  public JsonOut(int expectedLength) {
    bytes = new byte[expectedLength];
  }

  public JsonOut open(char bracket) {
    return separate().put(bracket);
  }

  public JsonOut close(char bracket) {
    return put(bracket);
  }

  public JsonOut key(String name) {
    return value(name).put(':');
  }

  /** Writes a {@link #spelledKey}. */
  public JsonOut key(RawJson spelled) {
    return value(spelled);
  }

  /** Encodes a key once, for use in all the items of a long list. */
  public static RawJson spelledKey(String name) {
    return new JsonOut(name.length() + 3).key(name).done();
  }

  /** Copies a value, a whole member, or a key with its colon. */
  public JsonOut value(RawJson raw) {
    RawJson present = raw.isMissing() ? RawJson.NULL : raw;
    return separate().put(present.bytes, present.start, present.length());
  }

  public JsonOut value(int number) {
    separate().putIfPlainAscii(Integer.toString(number));
    return this;
  }

  public JsonOut value(String text) {
    separate().put('"');
    if (putIfPlainAscii(text)) {
      return put('"');
    }
    // Half of a surrogate pair becomes one "?", which keeps every later column where it was.
    byte[] quoted = new String(JsonStringEncoder.getInstance().quoteAsString(text)).getBytes(UTF_8);
    return put(quoted, 0, quoted.length).put('"');
  }

  public JsonOut value(JsonNode tree) {
    if (tree.isObject()) {
      open('{');
      for (Map.Entry<String, JsonNode> member : tree.properties()) {
        if (!member.getValue().isMissingNode()) {
          key(member.getKey()).value(member.getValue());
        }
      }
      return close('}');
    }
    if (tree.isArray()) {
      open('[');
      tree.forEach(this::value);
      return close(']');
    }
    if (tree instanceof POJONode embedded && embedded.getPojo() instanceof RawJson raw) {
      return value(raw);
    }
    if (tree.isTextual()) {
      return value(tree.asText());
    }
    return value(tree.isMissingNode() ? RawJson.NULL : RawJson.spelled(tree.asText()));
  }

  public int length() {
    return length;
  }

  /** Takes back what was written since the output had this {@link #length}. */
  public void truncate(int earlierLength) {
    length = earlierLength;
  }

  public RawJson done() {
    return new RawJson(bytes, 0, length);
  }

  private boolean putIfPlainAscii(String text) {
    int count = text.length();
    reserve(count);
    for (int i = 0; i < count; i++) {
      char each = text.charAt(i);
      if (each < ' ' || each > '~' || each == '"' || each == '\\') {
        return false;
      }
      bytes[length + i] = (byte) each;
    }
    length += count;
    return true;
  }

  private JsonOut separate() {
    byte last = length == 0 ? (byte) '[' : bytes[length - 1];
    return last == '[' || last == '{' || last == ':' ? this : put(',');
  }

  private JsonOut put(char ascii) {
    reserve(1);
    bytes[length++] = (byte) ascii;
    return this;
  }

  private JsonOut put(byte[] from, int start, int count) {
    reserve(count);
    System.arraycopy(from, start, bytes, length, count);
    length += count;
    return this;
  }

  private void reserve(int more) {
    if (length + more > bytes.length) {
      bytes = Arrays.copyOf(bytes, Math.max(length + more, bytes.length + bytes.length / 2));
    }
  }
}
