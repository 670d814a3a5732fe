package org.intarsia.child.json;

import static java.nio.charset.StandardCharsets.UTF_8;

/** The few keys of an object that a reader cares about, matched without decoding. */
public final class Keys {
  /** What {@link JsonCursor#key} gives for any other key. */
  public static final String OTHER = "";

  private final String[] names;
  private final byte[][] encoded;

  private Keys(String[] names) {
    this.names = names;
    this.encoded = new byte[names.length][];
    for (int i = 0; i < names.length; i++) {
      encoded[i] = names[i].getBytes(UTF_8);
    }
  }

  public static Keys of(String... names) {
    return new Keys(names.clone());
  }

  String match(byte[] bytes, int start, int end) {
    for (int i = 0; i < encoded.length; i++) {
      byte[] name = encoded[i];
      if (name.length == end - start && standsAt(name, bytes, start)) {
        return names[i];
      }
    }
    return OTHER;
  }

  /** For so few bytes, a plain loop is done before {@code Arrays.equals} has begun. */
  private static boolean standsAt(byte[] name, byte[] bytes, int start) {
    for (int i = 0; i < name.length; i++) {
      if (name[i] != bytes[start + i]) {
        return false;
      }
    }
    return true;
  }
}
