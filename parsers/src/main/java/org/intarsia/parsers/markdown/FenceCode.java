package org.intarsia.parsers.markdown;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.intarsia.parsers.api.Host;
import org.intarsia.parsers.blocks.CellMagic;
import org.intarsia.parsers.blocks.Line;

/**
 * The lines of a fence that are code. Options and magics at its top are for a notebook, and are cut
 * off.
 */
record FenceCode(String language, List<Line> lines) {
  private static final Pattern DIRECTIVE_OPTION = Pattern.compile(":[\\w-]++:(?:\\s.*)?");

  /** A MyST directive starts with {@code :option:} lines, or with YAML between two rules. */
  FenceCode afterDirectiveOptions(String text) {
    List<String> contents = lines.stream().map(line -> line.content(text).strip()).toList();
    int first = 0;
    if (contents.indexOf("---") == 0) {
      int closing = contents.subList(1, contents.size()).indexOf("---");
      first = closing < 0 ? 0 : closing + 2;
    }
    while (first < lines.size() && DIRECTIVE_OPTION.matcher(contents.get(first)).matches()) {
      first++;
    }
    return after(first, text);
  }

  /**
   * Quarto's {@code #|} options and IPython's {@code %%magic} have to stay on top. Leaving them out
   * of the region keeps an added import below them.
   */
  FenceCode afterNotebookHeader(String text, Host host) {
    int first = 0;
    while (starts(first, "#| ", text) || starts(first, "//| ", text)) {
      first++;
    }
    FenceCode rest = after(first, text);
    return rest.lines.stream()
        .findFirst()
        .flatMap(line -> CellMagic.languageAfter(line.content(text), language, host))
        .map(inner -> new FenceCode(inner, rest.lines).after(1, text))
        .orElse(rest);
  }

  String content(String text) {
    return lines.stream().map(line -> line.content(text)).collect(Collectors.joining("\n"));
  }

  private boolean starts(int line, String mark, String text) {
    return line < lines.size() && text.startsWith(mark, lines.get(line).contentStart());
  }

  /** A blank line after a header is the header's, so a formatter must not take it away. */
  private FenceCode after(int header, String text) {
    boolean blankFollows =
        header > 0 && header + 1 < lines.size() && lines.get(header).content(text).isBlank();
    return header == 0
        ? this
        : new FenceCode(language, lines.subList(header + (blankFollows ? 1 : 0), lines.size()));
  }
}
