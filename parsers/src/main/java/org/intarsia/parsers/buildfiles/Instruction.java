package org.intarsia.parsers.buildfiles;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.intarsia.mapping.Edit;
import org.intarsia.mapping.Span;
import org.intarsia.parsers.api.Excerpt;
import org.intarsia.parsers.language.ShellScript.HereDocument;
import org.intarsia.parsers.lexing.Lines;
import org.intarsia.parsers.lexing.Skip;

/**
 * One instruction of a Dockerfile.
 *
 * @param name in capitals, without {@code ONBUILD} or {@code HEALTHCHECK} before it
 * @param arguments those after its options, with blanks in place of each join
 * @param span from the first of those to the end of its last line or here-document
 * @param joins what Docker takes out between its lines, which includes comments
 */
record Instruction(
    String name, String arguments, Span span, List<Span> joins, List<HereDocument> documents) {
  private static final Pattern BACKTICK_ESCAPES =
      Pattern.compile("(?i)\uFEFF?(?:#[^\\r\\n=]*+=.*+\\R){0,4}?#[ \\t]*+escape *+= *+`");
  private static final Pattern HEAD =
      Pattern.compile(
          "(?i)(?:(?:ONBUILD|HEALTHCHECK)\\s++(?:--\\S++\\s++)*+)*+(\\w*+)\\s*+(?:--\\S++\\s*+)*+");
  private static final Pattern DOCUMENT =
      Pattern.compile("(?<!\\S)\\d?<<(-?) ?([\"']?)([\\w./-]++)\\2");
  private static final Pattern LIST = Pattern.compile("\\[\\s*+(?:\"|]|$)");

  static List<Instruction> in(String text) {
    char escape = BACKTICK_ESCAPES.matcher(text).lookingAt() ? '`' : '\\';
    List<Instruction> all = new ArrayList<>();
    int line = afterComments(text, text.startsWith("\uFEFF") ? 1 : 0);
    while (line < text.length()) {
      Instruction instruction = at(text, Lines.afterBlanks(text, line), escape);
      all.add(instruction);
      line = afterComments(text, Lines.next(text, instruction.span.end()));
    }
    return all;
  }

  /** Whether it is in the form {@code ["a", "b"]}, which no shell reads. */
  boolean isList() {
    return LIST.matcher(arguments).lookingAt();
  }

  String withoutDocuments() {
    return DOCUMENT.matcher(arguments).replaceAll("");
  }

  Excerpt excerpt(String text) {
    Excerpt excerpt = new Excerpt(text, span.start(), span.end());
    joins.stream()
        .filter(span::contains)
        .forEach(join -> excerpt.decode(join.start(), join.end(), ""));
    return excerpt;
  }

  private static Instruction at(String text, int start, char escape) {
    List<Span> joins = new ArrayList<>();
    int line = start;
    int end = Lines.end(text, line);
    for (int mark = Skip.back(text, end, Lines::isBlank) - 1;
        mark >= line && text.charAt(mark) == escape;
        mark = Skip.back(text, end, Lines::isBlank) - 1) {
      line = afterComments(text, Lines.next(text, end));
      joins.add(new Span(mark, line));
      end = Lines.end(text, line);
    }
    String joined =
        Edit.apply(
            text.substring(start, end),
            joins.stream()
                .map(join -> new Edit(join.shifted(-start), " ".repeat(join.length())))
                .toList());
    MatchResult head = HEAD.matcher(joined).results().findFirst().orElseThrow();
    String name = head.group(1).toUpperCase(Locale.ROOT);
    String arguments = joined.substring(head.end());
    List<HereDocument> documents = new ArrayList<>();
    Matcher opener = DOCUMENT.matcher(name.matches("RUN|COPY|ADD") ? arguments : "");
    while (opener.find()) {
      boolean stripsTabs = !opener.group(1).isEmpty();
      int body = Lines.next(text, end);
      int last = body;
      while (last < text.length()
          && !text.substring(Skip.over(text, last, stripsTabs ? "\t" : ""), Lines.end(text, last))
              .equals(opener.group(3))) {
        last = Lines.next(text, last);
      }
      documents.add(
          new HereDocument(
              opener.group(3), opener.group(2).isEmpty(), stripsTabs, new Span(body, last)));
      end = Lines.end(text, last);
    }
    return new Instruction(name, arguments, new Span(start + head.end(), end), joins, documents);
  }

  private static int afterComments(String text, int from) {
    int line = from;
    while (line < text.length()
        && (Lines.isBlankFrom(text, line) || text.startsWith("#", Lines.afterBlanks(text, line)))) {
      line = Lines.next(text, line);
    }
    return line;
  }
}
