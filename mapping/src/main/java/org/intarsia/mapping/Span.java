package org.intarsia.mapping;

/** The offsets from {@code start} up to, and not including, {@code end}. */
public record Span(int start, int end) {
  public Span {
    if (start < 0 || end < start) {
      throw new IllegalArgumentException("not a span: " + start + ".." + end);
    }
  }

  public static Span at(int offset) {
    return new Span(offset, offset);
  }

  public int length() {
    return end - start;
  }

  public boolean isEmpty() {
    return start == end;
  }

  public boolean contains(Span other) {
    return start <= other.start && other.end <= end;
  }

  /**
   * Whether each starts before the other ends. An empty span overlaps what is strictly around it.
   */
  public boolean overlaps(Span other) {
    return start < other.end && other.start < end;
  }

  /** Whether they overlap or meet at a border. */
  public boolean touches(Span other) {
    return start <= other.end && other.start <= end;
  }

  /** The offset in this span, borders included, that is nearest to the given one. */
  public int clamp(int offset) {
    return Math.max(start, Math.min(end, offset));
  }

  /** This span, moved towards the end of its text or, for a negative distance, the start. */
  public Span shifted(int distance) {
    return new Span(start + distance, end + distance);
  }

  public String in(String text) {
    return text.substring(start, end);
  }
}
