package org.intarsia.child.json;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;

/** Finds a byte by testing eight at a time, since most of a large answer is only skipped. */
final class ByteSearch {
  private static final VarHandle WORDS =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);
  private static final int SHORT_RANGE = 20;
  private static final long LOW_BITS = 0x0101010101010101L;
  private static final long HIGH_BITS = 0x8080808080808080L;

  private ByteSearch() {}

  /** The first index of an ASCII character in a range, or {@code end} if there is none. */
  static int indexOf(byte[] bytes, int from, int end, char ascii) {
    int at = from;
    // Most strings are short, and for them a plain loop is faster.
    for (int shortEnd = Math.min(end, from + SHORT_RANGE); at < shortEnd; at++) {
      if (bytes[at] == ascii) {
        return at;
      }
    }
    return at == end ? end : indexByWords(bytes, at, end, ascii);
  }

  private static int indexByWords(byte[] bytes, int from, int end, char ascii) {
    long repeated = LOW_BITS * ascii;
    int at = from;
    for (; at + Long.BYTES <= end; at += Long.BYTES) {
      long differences = (long) WORDS.get(bytes, at) ^ repeated;
      // Taking one from a zero byte sets its high bit. Only the lowest such bit is sure.
      long zeroes = (differences - LOW_BITS) & ~differences & HIGH_BITS;
      if (zeroes != 0) {
        return at + (Long.numberOfTrailingZeros(zeroes) >> 3);
      }
    }
    while (at < end && bytes[at] != ascii) {
      at++;
    }
    return at;
  }
}
