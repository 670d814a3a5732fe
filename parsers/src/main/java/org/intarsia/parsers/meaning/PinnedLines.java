package org.intarsia.parsers.meaning;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.intarsia.mapping.RegionNode;
import org.intarsia.mapping.Span;
import org.intarsia.mapping.Text;
import org.intarsia.parsers.language.Lexemes;
import org.intarsia.parsers.meaning.Verdict.Objection;

/** Checks that the lines at which a fence or an annotation points still hold the same code. */
final class PinnedLines {
  /** What a formatter may add to a line or take from it, while the line still says the same. */
  private static final Pattern INCIDENTAL = Pattern.compile("[\\s;,'\"`()\\\\]++");

  private PinnedLines() {}

  static Optional<Objection> firstMoved(RegionNode node, Lexemes old, String after) {
    if (node.depth() == 0) {
      return Optional.empty();
    }
    String before = old.text();
    Text text = Text.of(before);
    List<String> was = outlines(before);
    List<String> is = outlines(after);
    for (Span lines : numbered(node, was.size())) {
      for (int line = lines.start(); line < Math.min(lines.end(), was.size()); line++) {
        if (line >= is.size() || !was.get(line).equals(is.get(line))) {
          return objection(text, line, "move code off a line that the fence names by number");
        }
      }
    }
    List<Span> annotated = ProtectedText.annotatedLines(text, old);
    List<Span> now =
        annotated.isEmpty()
            ? annotated
            : ProtectedText.annotatedLines(
                Text.of(after), Lexemes.of(node.region().language(), after));
    for (int i = 0; i < annotated.size(); i++) {
      // A caret points at a column of the line above it.
      boolean hasCaret =
          slice(was, annotated.get(i)).stream().anyMatch(line -> line.startsWith("//^"));
      if (i >= now.size()
          || !slice(hasCaret ? columns(before) : was, annotated.get(i))
              .equals(slice(hasCaret ? columns(after) : is, now.get(i)))) {
        return objection(text, annotated.get(i).start(), "part an annotation from its line");
      }
    }
    return Optional.empty();
  }

  /** Each line of a region counts towards those of the regions around it. */
  private static List<Span> numbered(RegionNode node, int lineCount) {
    List<Span> lines = new ArrayList<>(node.region().pinnedLines());
    if (node.isInside(outer -> !outer.pinnedLines().isEmpty())) {
      lines.add(new Span(0, lineCount));
    }
    return lines;
  }

  private static List<String> outlines(String text) {
    return Stream.of(text.split("\n", -1))
        .map(line -> INCIDENTAL.matcher(line).replaceAll("").toLowerCase(Locale.ROOT))
        .toList();
  }

  private static List<String> columns(String text) {
    return Stream.of(text.split("\n", -1))
        .map(line -> line.replaceFirst(";$", "").replace('\'', '"'))
        .toList();
  }

  private static List<String> slice(List<String> lines, Span run) {
    return lines.subList(Math.min(run.start(), lines.size()), Math.min(run.end(), lines.size()));
  }

  private static Optional<Objection> objection(Text text, int line, String change) {
    return Optional.of(new Objection(text.lineStart(line), change));
  }
}
