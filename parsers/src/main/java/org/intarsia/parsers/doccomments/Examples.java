package org.intarsia.parsers.doccomments;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;
import org.intarsia.mapping.Region;
import org.intarsia.parsers.api.Host;
import org.intarsia.parsers.blocks.Attributes;
import org.intarsia.parsers.blocks.Line;
import org.intarsia.parsers.blocks.Listing;
import org.intarsia.parsers.blocks.Page;
import org.intarsia.parsers.lexing.Lines;

/** Adds the blocks of code of one comment to its page. */
record Examples(Host host, Page page) {
  private static final Pattern OPENING = Pattern.compile("[ \\t]*+(`{3,}+|~{3,}+)([^`]*+)");

  /** With only these words after it, a fence of rustdoc holds Rust. */
  private static final Pattern RUSTDOC_WORD =
      Pattern.compile(
          "ignore(?:-.*+)?|should_panic|no_run|compile_fail|edition\\d++|test_harness|standalone_crate|E\\d{4}");

  /**
   * Adds the fenced blocks among some lines, and returns the other lines.
   *
   * @param unlabelled the language of a fence that names none; with nothing, it is no block
   */
  List<Line> addFences(List<Line> lines, String unlabelled) {
    List<Line> others = new ArrayList<>();
    for (int i = 0; i < lines.size(); i++) {
      Matcher opening = lines.get(i).matcher(OPENING, host.text());
      if (!opening.matches()) {
        others.add(lines.get(i));
        continue;
      }
      int end = i + 1;
      while (end < lines.size() && !closes(lines.get(end), opening.group(1))) {
        end++;
      }
      List<String> words = List.of(StringUtils.split(opening.group(2), " \t,{}."));
      String label =
          words.isEmpty() || RUSTDOC_WORD.matcher(words.get(0)).matches()
              ? unlabelled
              : words.get(0);
      List<Line> code = lines.subList(i + 1, end);
      if (label.isEmpty()) {
        others.addAll(code);
      } else {
        add(
            label,
            code,
            words.stream().map(word -> word.replaceFirst("^ignore-.*", Attributes.IGNORE)).toList(),
            any -> {});
      }
      i = end;
    }
    return others;
  }

  void add(String label, List<Line> lines) {
    add(label, lines, List.of(), any -> {});
  }

  /** The lines lose the indentation that they have in common. */
  void add(
      String label, List<Line> lines, List<String> attributes, Consumer<Region.Builder> finish) {
    String text = host.text();
    Optional<Line> least =
        lines.stream()
            .min(
                Comparator.<Line, Boolean>comparing(line -> line.isBlank(text))
                    .thenComparingInt(this::indentationOf));
    if (least.isPresent()) {
      int indentation = indentationOf(least.get());
      Listing code =
          new Listing(
              host,
              host.languageOf(label),
              lines.stream()
                  .map(line -> line.without(Math.min(indentation, indentationOf(line))))
                  .toList(),
              text.substring(least.get().start(), least.get().contentStart() + indentation));
      Optional<Region.Builder> region = code.region();
      region.ifPresent(finish);
      page.add(code, region, attributes, "");
    }
  }

  /** Some lines without the blank ones at either end. */
  List<Line> trimmed(List<Line> lines) {
    int end = lines.size();
    while (end > 0 && lines.get(end - 1).isBlank(host.text())) {
      end--;
    }
    return lines.subList(0, end).stream().dropWhile(line -> line.isBlank(host.text())).toList();
  }

  /** The part of a line between two offsets, as a line that starts there. */
  static Line part(Line line, int from, int to) {
    int start = Math.max(from, line.contentStart());
    return new Line(
        from > line.start() ? start : line.start(),
        0,
        start,
        Math.max(start, Math.min(to, line.contentEnd())),
        Math.max(start, Math.min(to, line.end())));
  }

  private int indentationOf(Line line) {
    return Math.min(line.contentEnd(), Lines.afterBlanks(host.text(), line.contentStart()))
        - line.contentStart();
  }

  private boolean closes(Line line, String fence) {
    String content = line.content(host.text()).strip();
    return content.startsWith(fence) && StringUtils.containsOnly(content, fence.charAt(0));
  }
}
