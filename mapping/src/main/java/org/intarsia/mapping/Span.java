package org.intarsia.mapping;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;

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

  /** Sorts items by their starts, and drops each that starts inside one that was kept. */
  public static <T> List<T> withoutOverlaps(List<T> items, Function<T, Span> spanOf) {
    List<T> sorted = new ArrayList<>(items);
    sorted.sort(Comparator.comparingInt(item -> spanOf.apply(item).start));
    List<T> kept = new ArrayList<>();
    for (T item : sorted) {
      if (kept.isEmpty()
          || spanOf.apply(kept.get(kept.size() - 1)).end <= spanOf.apply(item).start) {
        kept.add(item);
      }
    }
    return kept;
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
