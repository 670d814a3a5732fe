package org.intarsia.mapping;

import java.util.ArrayList;
import java.util.List;
import org.intarsia.mapping.SourceMap.Segment;

/** Builds a virtual text and its {@link SourceMap} from left to right. */
final class MappedText {
  private final String source;
  private final StringBuilder text = new StringBuilder();
  private final List<Segment> segments = new ArrayList<>();
  private int sourceEnd;

  MappedText(String source) {
    this.source = source;
  }

  /** The map of a text to itself. */
  static SourceMap identity(String text) {
    Span all = new Span(0, text.length());
    Span end = Span.at(text.length());
    return new SourceMap(
        List.of(
            new Segment(all, all, true, text.endsWith("\n"), Feature.ALL),
            new Segment(end, end, true, false, Feature.ALL)));
  }

  void copy(int start, int end, int features) {
    int last = segments.size() - 1;
    boolean continues =
        last >= 0
            && start < end
            && start == sourceEnd
            && segments.get(last).verbatim()
            && segments.get(last).features() == features;
    int virtualStart = text.length();
    // Java 17 appends a part of a string one character at a time.
    text.append(source.substring(start, end));
    if (continues) {
      Segment previous = segments.remove(last);
      sourceEnd = previous.source().start();
      add(new Span(sourceEnd, end), previous.virtual().start(), true, features);
    } else {
      add(new Span(start, end), virtualStart, true, features);
    }
  }

  void replace(Edit replacement, int features) {
    int virtualStart = text.length();
    text.append(replacement.text());
    add(replacement.span(), virtualStart, false, features);
  }

  private void add(Span from, int virtualStart, boolean verbatim, int features) {
    if (from.start() < sourceEnd || from.end() > source.length()) {
      throw new IllegalArgumentException(
          "the pieces of a region must ascend within its parent: " + from);
    }
    Span to = new Span(virtualStart, text.length());
    boolean endsLine = !to.isEmpty() && text.charAt(to.end() - 1) == '\n';
    segments.add(new Segment(from, to, verbatim, endsLine, features));
    sourceEnd = from.end();
  }

  int length() {
    return text.length();
  }

  String text() {
    return text.toString();
  }

  SourceMap map() {
    return new SourceMap(segments);
  }
}
