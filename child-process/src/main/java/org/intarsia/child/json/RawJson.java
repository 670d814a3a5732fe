package org.intarsia.child.json;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.function.BinaryOperator;
import org.jspecify.annotations.Nullable;

/** One undecoded JSON value, as a slice of bytes. Two are equal if their bytes are. */
public final class RawJson {
  /** What a missing member reads as. It is written as {@code null}. */
  public static final RawJson MISSING = new RawJson(new byte[0], 0, 0);

  public static final RawJson NULL = spelled("null");

  final byte[] bytes;
  final int start;
  final int end;

  RawJson(byte[] bytes, int start, int end) {
    this.bytes = bytes;
    this.start = start;
    this.end = end;
  }

  /** Takes over the array, which must not change afterwards. */
  public static RawJson wrap(byte[] bytes) {
    return new RawJson(bytes, 0, bytes.length);
  }

  public static RawJson spelled(String json) {
    return wrap(json.getBytes(UTF_8));
  }

  public static RawJson of(JsonNode tree) {
    return tree.isMissingNode() ? MISSING : new JsonOut().value(tree).done();
  }

  public static RawJson array(Collection<RawJson> elements) {
    JsonOut out = new JsonOut().open('[');
    elements.forEach(out::value);
    return out.close(']').done();
  }

  public boolean isMissing() {
    return start == end;
  }

  /** Whether it is missing or {@code null}. */
  public boolean isAbsent() {
    return isMissing() || bytes[start] == 'n';
  }

  public boolean isObject() {
    return startsWith('{');
  }

  public boolean isArray() {
    return startsWith('[');
  }

  public boolean isString() {
    return startsWith('"');
  }

  public boolean isTrue() {
    return startsWith('t');
  }

  /** Whether it is absent, or a container with nothing in it. */
  public boolean isEmpty() {
    JsonCursor in = cursor();
    return isAbsent() || ((in.enter('[') || in.enter('{')) && !in.hasNext());
  }

  private boolean startsWith(char first) {
    return start < end && bytes[start] == first;
  }

  public RawJson get(String key) {
    JsonCursor in = cursor();
    if (isObject() && in.enter('{')) {
      Keys wanted = Keys.of(key);
      while (in.hasNext()) {
        if (in.key(wanted).equals(key)) {
          return in.value();
        }
        in.skip();
      }
    }
    return MISSING;
  }

  /** The elements of an array. Any other value that is not absent counts as an array of one. */
  public List<RawJson> elements() {
    JsonCursor in = cursor();
    if (!isArray() || !in.enter('[')) {
      return isAbsent() ? List.of() : List.of(this);
    }
    List<RawJson> elements = new ArrayList<>();
    while (in.hasNext()) {
      elements.add(in.value());
    }
    return elements;
  }

  /** The text of a string, and nothing for any other value. */
  public String asString() {
    if (!isString()) {
      return "";
    }
    String between = new String(bytes, start + 1, end - start - 2, UTF_8);
    return ByteSearch.indexOf(bytes, start, end, '\\') == end ? between : tree().asText();
  }

  /** The value as a whole number, clamped to the range of an int. */
  public int asInt(int otherwise) {
    long number = 0;
    for (int i = start; i < end; i++) {
      if (bytes[i] < '0' || bytes[i] > '9') {
        return isAbsent() ? otherwise : tree().asInt(otherwise);
      }
      number = Math.min(Integer.MAX_VALUE, number * 10 + bytes[i] - '0');
    }
    return isMissing() ? otherwise : (int) number;
  }

  /** This value in one standard form, so that equal values have equal bytes. */
  public RawJson canonical() {
    boolean isPlainNumber = length() == 1 || !startsWith('0');
    for (int i = start; i < end; i++) {
      isPlainNumber &= bytes[i] >= '0' && bytes[i] <= '9';
    }
    return isPlainNumber ? this : of(tree());
  }

  /** Whether an ASCII word directly precedes a rare character, backslashes aside. */
  public boolean hasBefore(String word, char rare) {
    int found = ByteSearch.indexOf(bytes, start, end, rare);
    for (; found < end; found = ByteSearch.indexOf(bytes, found + 1, end, rare)) {
      int at = found;
      while (at > start && bytes[at - 1] == '\\') {
        at--;
      }
      int left = word.length();
      while (left > 0 && at > start && bytes[--at] == word.charAt(left - 1)) {
        left--;
      }
      if (left == 0) {
        return true;
      }
    }
    return false;
  }

  /**
   * A copy with each string replaced, keys included. The function gets the string's key, which is
   * missing unless the string is a member's value, and the string. Malformed JSON is no error.
   */
  public RawJson replaceStrings(BinaryOperator<RawJson> replacement) {
    ByteArrayOutputStream out = new ByteArrayOutputStream(length());
    RawJson previous = new RawJson(bytes, start, start);
    for (RawJson next = stringAfter(start); !next.isMissing(); next = stringAfter(next.end)) {
      RawJson between = new RawJson(bytes, /* start= */ previous.end, /* end= */ next.start);
      boolean hasKey = between.asLatin1().strip().equals(":");
      RawJson replaced = replacement.apply(hasKey ? previous : MISSING, next);
      out.write(bytes, between.start, between.length());
      out.write(replaced.bytes, replaced.start, replaced.length());
      previous = next;
    }
    out.write(bytes, previous.end, end - previous.end);
    return wrap(out.toByteArray());
  }

  private RawJson stringAfter(int offset) {
    try {
      return at(ByteSearch.indexOf(bytes, offset, end, '"'));
    } catch (MalformedJsonException unterminated) {
      return MISSING;
    }
  }

  public JsonNode tree() {
    return isMissing() ? MissingNode.getInstance() : Json.read(bytes, start, length());
  }

  public JsonCursor cursor() {
    return new JsonCursor(bytes, start, end);
  }

  /** Where it starts in its message. */
  public int offset() {
    return start;
  }

  /** The value inside this one that has an {@link #offset}. */
  public RawJson at(int offset) {
    return offset < start || offset >= end ? MISSING : new JsonCursor(bytes, offset, end).value();
  }

  public int length() {
    return end - start;
  }

  /** One character for each byte: a cheap form to search for ASCII in. */
  public String asLatin1() {
    return new String(bytes, start, length(), ISO_8859_1);
  }

  public ByteBuffer buffer() {
    return ByteBuffer.wrap(bytes, start, length());
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof RawJson that
        && Arrays.equals(bytes, start, end, that.bytes, that.start, that.end);
  }

  @Override
  public int hashCode() {
    return buffer().hashCode();
  }

  @Override
  public String toString() {
    return new String(bytes, start, length(), UTF_8);
  }
}
