package org.intarsia.parsers;

import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import org.intarsia.mapping.Edit;
import org.intarsia.mapping.Region;
import org.intarsia.mapping.Span;
import org.intarsia.parsers.language.Profile;

/**
 * Prepares the text of a region that has placeholders for the search for regions inside it.
 * Handlers get either the text around the placeholders, or only the text behind them.
 */
final class MaskedText {
  private final String text;
  private final List<Span> spans;
  private final NavigableMap<Integer, Span> byEnd = new TreeMap<>();

  MaskedText(Region region) {
    text = region.text();
    spans = region.placeholders().stream().map(Edit::span).toList();
    spans.forEach(span -> byEnd.put(span.end(), span));
  }

  String textAround() {
    return spans.isEmpty() ? text : Profile.withWordsIn(spans, text);
  }

  /** White space stays, so that what is found keeps its indentation. */
  String textInside() {
    char[] blank = text.toCharArray();
    for (int at = 0; at < blank.length; at++) {
      blank[at] = Character.isWhitespace(blank[at]) ? blank[at] : ';';
    }
    spans.forEach(span -> text.getChars(span.start(), span.end(), blank, span.start()));
    return new String(blank);
  }

  boolean overlap(Region inner) {
    return firstEndingAfter(inner.extent().start()).filter(inner.extent()::overlaps).isPresent();
  }

  boolean contain(Region inner) {
    return firstEndingAfter(inner.extent().start())
        .filter(span -> span.contains(inner.extent()))
        .isPresent();
  }

  private Optional<Span> firstEndingAfter(int offset) {
    return Optional.ofNullable(byEnd.higherEntry(offset)).map(Map.Entry::getValue);
  }
}
