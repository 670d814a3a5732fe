package org.intarsia.parsers.doccomments;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.intarsia.parsers.blocks.Line;
import org.intarsia.parsers.lexing.Skip;

/**
 * Reads a comment of Javadoc: its snippets, its preformatted code, and the fences of its Markdown
 * form.
 */
final class Javadoc {
  private static final Pattern OPENING =
      Pattern.compile(
          "\\{@snippet\\b((?:[^:{}\"']|\"[^\"]*+\"|'[^']*+'){0,400}+):|(?i:<pre)[^<>]{0,80}+>[\\s*]{0,200}+\\{@code\\b");
  private static final Pattern LANGUAGE = Pattern.compile("\\blang *+= *+[\"']?([\\w+#-]++)");

  private Javadoc() {}

  static void read(Comment comment, Examples examples) {
    String text = examples.host().text();
    examples.addFences(comment.lines(), "");
    int limit = comment.span().end();
    Matcher opening = OPENING.matcher(text).region(comment.span().start(), limit);
    while (opening.find()) {
      int start = opening.end();
      int end = Skip.brackets(text, text.lastIndexOf("{@", start), limit) - 1;
      if (end < start) {
        return;
      }
      List<Line> lines =
          examples.trimmed(
              comment.lines().stream()
                  .filter(line -> line.end() > start && line.start() < end)
                  .map(line -> Examples.part(line, start, end))
                  .toList());
      if (opening.group(1) == null) {
        examples.add(
            "java",
            lines,
            List.of(),
            region -> region.mayNotParse("It names no language, and is not Java."));
      } else {
        Matcher language = LANGUAGE.matcher(opening.group(1));
        examples.add(language.find() ? language.group(1) : "java", lines);
      }
      opening.region(end, limit);
    }
  }
}
