package org.intarsia.parsers.doccomments;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.intarsia.parsers.blocks.Line;
import org.intarsia.parsers.language.Languages;
import org.intarsia.parsers.language.Literal;
import org.intarsia.parsers.language.Profile;
import org.intarsia.parsers.lexing.Tokens;
import org.intarsia.parsers.rst.RstHandler;

/** Reads Python's docstrings, which may hold fences, reStructuredText and doctests. */
final class Docstrings {
  private static final Pattern PROMPT = Pattern.compile("[ \\t]*+>>>(?: |$)");

  /** Two colons that end a line or a directive's name. */
  private static final Pattern LITERAL_BLOCK = Pattern.compile("(?m)::[ \\t]*+$|\\.\\. [\\w-]++::");

  private Docstrings() {}

  static boolean mayHoldCode(String text) {
    return text.contains(">>>") || (text.contains("::") && LITERAL_BLOCK.matcher(text).find());
  }

  /** A string that is the first statement of a module, a class or a function. */
  static List<Comment> in(Tokens tokens) {
    String text = tokens.source();
    Profile python = Languages.profile("python");
    List<Comment> docstrings = new ArrayList<>();
    int header = Tokens.NONE;
    for (int i = 0; i < tokens.size(); i++) {
      if (tokens.startsLogicalLine(i)) {
        if (i == 0
            || (tokens.get(i - 1).is(":") && tokens.get(header).isAny("def", "class", "async"))) {
          python
              .literal(text, tokens.get(i))
              .filter(
                  literal -> literal.closer().length() == 3 && literal.interpolation().isEmpty())
              .ifPresent(
                  literal ->
                      docstrings.add(
                          new Comment(
                              literal.content(),
                              Line.in(text, literal.content()),
                              literal.escapes() == Literal.Escapes.BACKSLASH)));
        }
        header = i;
      }
    }
    return docstrings;
  }

  static void read(Comment docstring, Examples examples) {
    String text = examples.host().text();
    List<Line> lines = examples.addFences(docstring.lines(), "");
    // To doctest, an example runs from any line with a prompt to a blank one.
    for (int first = 0; first < lines.size(); first++) {
      if (lines.get(first).matcher(PROMPT, text).lookingAt()) {
        int end = first + 1;
        while (end < lines.size()
            && !lines.get(end).isBlank(text)
            && lines.get(end).start() == lines.get(end - 1).end()) {
          end++;
        }
        examples.add("pycon", lines.subList(first, end));
        first = end - 1;
      }
    }
    if (LITERAL_BLOCK
        .matcher(text)
        .region(docstring.span().start(), docstring.span().end())
        .find()) {
      new RstHandler("default").readInto(examples.page(), examples.host(), docstring.span());
    }
  }
}
