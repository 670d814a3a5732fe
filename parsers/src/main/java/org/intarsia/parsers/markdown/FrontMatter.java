package org.intarsia.parsers.markdown;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.intarsia.mapping.Region;
import org.intarsia.mapping.Scope;
import org.intarsia.mapping.Span;
import org.intarsia.parsers.blocks.Line;

/**
 * YAML between {@code ---} lines, TOML between {@code +++} lines, or what {@code ---json} and the
 * like name, at the top of a text.
 */
record FrontMatter(String language, Line opening, List<Line> lines, Line closing) {
  private static final Map<String, String> LANGUAGES =
      Map.of("---", "yaml", "+++", "toml", "---yaml", "yaml", "---toml", "toml", "---json", "json");
  private static final Pattern YAML_KEY =
      Pattern.compile(
          "(?:\"[^\"]*+\"|'[^']*+'|[\\p{L}\\p{N}_$@][^\\s:]*+(?::[^\\s:]++)?(?:"
              + " [^\\s:]++){0,2})\\s*+:(?:\\s.*)?");
  private static final Pattern KERNEL_LANGUAGE = Pattern.compile("\\s+language: *[\"']?([\\w+#]+)");

  static Optional<FrontMatter> at(String text, int start) {
    Line opening = Line.at(text, start);
    String mark = opening.content(text).stripTrailing();
    boolean yaml = mark.equals("---");
    String language = LANGUAGES.get(mark);
    if (language == null) {
      return Optional.empty();
    }
    List<Line> lines = new ArrayList<>();
    for (Line line = opening; line.end() < text.length(); ) {
      line = Line.at(text, line.end());
      String content = line.content(text).stripTrailing();
      if (content.equals(mark.substring(0, 3)) || (yaml && content.equals("..."))) {
        return !yaml || isYaml(text, lines)
            ? Optional.of(new FrontMatter(language, opening, lines, line))
            : Optional.empty();
      }
      lines.add(line);
    }
    return Optional.empty();
  }

  /** Tells data from prose between two thematic breaks. */
  private static boolean isYaml(String text, List<Line> lines) {
    List<String> contents = lines.stream().map(line -> line.content(text).strip()).toList();
    if (contents.stream().allMatch(String::isEmpty)) {
      return true;
    }
    if (lines.stream().anyMatch(line -> text.startsWith("```", line.start()))) {
      return false;
    }
    if (contents.get(0).isEmpty()) {
      return contents.stream()
          .filter(content -> !content.isEmpty())
          .limit(1)
          .allMatch(YAML_KEY.asMatchPredicate());
    }
    // A lone word in lower case is a first key that is still being typed.
    return contents.get(0).matches("[a-z_{][\\w-]*")
        || contents.stream().anyMatch(YAML_KEY.asMatchPredicate());
  }

  Span span() {
    return new Span(opening.start(), closing.contentEnd());
  }

  Region region(String text) {
    Region.Builder region =
        Region.in(text, language, opening.end())
            .wholeLines("")
            .delimitedBy("-+.")
            .role("front-matter")
            .scope(Scope.ISOLATED);
    lines.forEach(line -> line.addTo(region));
    return region.build();
  }

  /** What Quarto's {@code execute} says for all cells of the page. */
  RunOptions runOptions(String text) {
    RunOptions options = RunOptions.DEFAULT;
    boolean isInside = false;
    for (Line line : lines) {
      String content = line.content(text);
      isInside = content.startsWith("execute:") || (isInside && content.startsWith(" "));
      options = isInside ? options.with(content) : options;
    }
    return options;
  }

  /** The language that a notebook's {@code kernelspec} gives to cells that name none. */
  Optional<String> kernelLanguage(String text) {
    return lines.stream()
        .map(line -> line.content(text))
        .dropWhile(content -> !content.strip().equals("kernelspec:"))
        .map(KERNEL_LANGUAGE::matcher)
        .filter(Matcher::lookingAt)
        .map(matcher -> matcher.group(1))
        .findFirst();
  }
}
