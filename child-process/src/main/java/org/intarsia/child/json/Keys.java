package org.intarsia.child.json;

import static java.nio.charset.StandardCharsets.UTF_8;

/** A set of JSON keys that a {@link JsonCursor} recognizes by their bytes, without decoding. */
public final class Keys {
  /** What {@link JsonCursor#key} gives for any other key. */
  public static final String OTHER = "";

  private final String[] names;
  private final byte[][] encoded;

  private Keys(String[] names) {
    this.names = names;
    this.encoded = new byte[names.length][];
    for (int i = 0; i < names.length; i++) {
      encoded[i] = (names[i] + '"').getBytes(UTF_8);
    }
  }

  public static Keys of(String... names) {
    return new Keys(names.clone());
  }

  /** The index of the key whose name and closing quote are at {@code start}, or -1. */
  int find(byte[] bytes, int start, int limit) {
    byte first = start < limit ? bytes[start] : 0;
    for (int i = 0; i < encoded.length; i++) {
      byte[] name = encoded[i];
      if (name[0] == first && name.length <= limit - start && matchesAt(name, bytes, start)) {
        return i;
      }
    }
    return -1;
  }

  String name(int index) {
    return index < 0 ? OTHER : names[index];
  }

  int lengthWithQuote(int index) {
    return encoded[index].length;
  }

  /** For so few bytes, a plain loop is faster than {@code Arrays.equals}. */
  private static boolean matchesAt(byte[] name, byte[] bytes, int start) {
    for (int i = 0; i < name.length; i++) {
      if (name[i] != bytes[start + i]) {
        return false;
      }
    }
    return true;
  }
}
