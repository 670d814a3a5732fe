package org.intarsia.mapping;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Predicate;

/**
 * A two-way map between a source text and a virtual text made from it, searched by bisection.
 *
 * <p>The map is a list of segments that ascend on both sides. Source text between segments is left
 * out (indentation, quote marks), and virtual text between them is generated.
 *
 * <p><b>Borders.</b> A cursor between two segments belongs to the one that starts there. A cursor
 * at the end of a segment that no other follows belongs to it, unless the segment ends with a line
 * break: that cursor is already on the next line. A span starts in the segment after a border and
 * ends in the one before it, so it never grows to cover a gap at either end.
 */
public final class SourceMap {
  /**
   * One stretch of source text and what stands for it in the virtual text.
   *
   * @param verbatim the two sides are equal, so offsets inside map one to one; otherwise the
   *     segment is an escape or a placeholder, and only its borders map
   * @param endsLine the virtual side ends with a line break
   * @param features the bits of the features that it allows
   */
  record Segment(Span source, Span virtual, boolean verbatim, boolean endsLine, int features) {
    boolean allows(Feature feature) {
      return (features & feature.bit()) != 0;
    }
  }

  private enum Side {
    SOURCE,
    VIRTUAL
  }

  private final List<Segment> segments;

  /** How far the source text has moved since the segments were made. */
  private final int shift;

  SourceMap(List<Segment> segments) {
    this(List.copyOf(segments), 0);
  }

  private SourceMap(List<Segment> segments, int shift) {
    this.segments = segments;
    this.shift = shift;
  }

  /** The map for the same source text at another place. */
  SourceMap shifted(int distance) {
    return new SourceMap(segments, shift + distance);
  }

  /** Where a cursor in the source is in the virtual text, if the feature is allowed there. */
  public OptionalInt toVirtual(int sourceOffset, Feature feature) {
    return cursor(Side.SOURCE, sourceOffset, feature);
  }

  /** Where a cursor in the virtual text is in the source, if the feature is allowed there. */
  public OptionalInt toSource(int virtualOffset, Feature feature) {
    return cursor(Side.VIRTUAL, virtualOffset, feature);
  }

  /** The virtual span for as much of a source span as is mapped and allows the feature. */
  public Optional<Span> toVirtual(Span source, Feature feature) {
    return span(Side.SOURCE, source, feature);
  }

  /** The source span for as much of a virtual span as is mapped and allows the feature. */
  public Optional<Span> toSource(Span virtual, Feature feature) {
    return span(Side.VIRTUAL, virtual, feature);
  }

  /** The segments that overlap or border on a virtual span. */
  List<Segment> touchingVirtual(Span virtual) {
    return touching(Side.VIRTUAL, virtual);
  }

  /** The source offset for a virtual one, after any gap that is there. The map is not empty. */
  int sourceAfterGap(int virtualOffset) {
    List<Segment> near = touchingVirtual(Span.at(virtualOffset));
    return startIn(Side.VIRTUAL, near.get(near.size() - 1), virtualOffset);
  }

  /** The source offset for a virtual one, before any gap that is there. The map is not empty. */
  int sourceBeforeGap(int virtualOffset) {
    return startIn(Side.VIRTUAL, touchingVirtual(Span.at(virtualOffset)).get(0), virtualOffset);
  }

  boolean isEmpty() {
    return segments.isEmpty();
  }

  private OptionalInt cursor(Side from, int offset, Feature feature) {
    List<Segment> near = touching(from, Span.at(offset));
    for (int i = near.size() - 1; i >= 0; i--) {
      Segment segment = near.get(i);
      boolean onNextLine = segment.endsLine && offset == on(from, segment).end();
      if (segment.allows(feature) && !onNextLine) {
        return OptionalInt.of(startIn(from, segment, offset));
      }
    }
    return OptionalInt.empty();
  }

  private Optional<Span> span(Side from, Span span, Feature feature) {
    if (span.isEmpty()) {
      OptionalInt mapped = cursor(from, span.start(), feature);
      return mapped.isPresent() ? Optional.of(Span.at(mapped.getAsInt())) : Optional.empty();
    }
    List<Segment> near = touching(from, span);
    Predicate<Segment> counts = each -> each.allows(feature) && on(from, each).overlaps(span);
    int first = 0;
    int last = near.size() - 1;
    while (first <= last && !counts.test(near.get(first))) {
      first++;
    }
    while (last > first && !counts.test(near.get(last))) {
      last--;
    }
    if (first > last) {
      return Optional.empty();
    }
    return Optional.of(
        new Span(
            startIn(from, near.get(first), span.start()), endIn(from, near.get(last), span.end())));
  }

  private int startIn(Side from, Segment segment, int offset) {
    Span here = on(from, segment);
    Span there = opposite(from, segment);
    if (segment.verbatim) {
      return there.start() + here.clamp(offset) - here.start();
    }
    return offset >= here.end() ? there.end() : there.start();
  }

  private int endIn(Side from, Segment segment, int offset) {
    return segment.verbatim ? startIn(from, segment, offset) : opposite(from, segment).end();
  }

  private Span on(Side side, Segment segment) {
    if (side == Side.VIRTUAL) {
      return segment.virtual;
    }
    return shift == 0 ? segment.source : segment.source.shifted(shift);
  }

  private Span opposite(Side side, Segment segment) {
    return on(side == Side.SOURCE ? Side.VIRTUAL : Side.SOURCE, segment);
  }

  private List<Segment> touching(Side side, Span span) {
    int first = Bisect.first(segments, each -> on(side, each).end() >= span.start());
    int end = Bisect.first(segments, each -> on(side, each).start() > span.end());
    return segments.subList(first, Math.max(first, end));
  }
}
