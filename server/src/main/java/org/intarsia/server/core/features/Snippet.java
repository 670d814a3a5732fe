package org.intarsia.server.core.features;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A snippet taken apart into its text and its syntax, so that a host's escapes touch only the text.
 */
final class Snippet {
  private static final String NAME = "(?:\\d+|[A-Za-z_]\\w*)";
  private static final Pattern SYNTAX =
      Pattern.compile(
          "\\\\(?<escaped>[$}\\\\])|\\$\\{\\d+\\|(?<choice>[^,|]*+)[^|]*+\\|\\}|(?<open>\\$\\{"
              + NAME
              + ":)"
              + "|\\$\\{"
              + NAME
              + "(?:/[^/]*+/[^/]*+/\\w*)?\\}|\\$"
              + NAME
              + "|(?<close>\\})");

  /** A noncharacter, which Unicode keeps for such use. */
  private static final char SLOT = '\uFDD0';

  private final StringBuilder text = new StringBuilder();
  private final StringBuilder plain = new StringBuilder();
  private final List<String> syntax = new ArrayList<>();

  Snippet(String source) {
    Matcher next = SYNTAX.matcher(source);
    int copied = 0;
    int depth = 0;
    while (next.find()) {
      addText(source.substring(copied, next.start()));
      copied = next.end();
      if (next.group("escaped") != null) {
        addText(next.group("escaped"));
      } else if (next.group("close") != null && depth == 0) {
        addText("}");
      } else {
        depth += next.group("open") != null ? 1 : next.group("close") != null ? -1 : 0;
        syntax.add(next.group());
        text.append(SLOT);
        plain.append(requireNonNullElse(next.group("choice"), ""));
      }
    }
    addText(source.substring(copied));
  }

  private void addText(String literal) {
    text.append(literal.replace(String.valueOf(SLOT), ""));
    plain.append(literal);
  }

  /** What it inserts if the user keeps every default. */
  String plain() {
    return plain.toString();
  }

  /** Its text, with one character standing for each piece of syntax. */
  String masked() {
    return text.toString();
  }

  /** Makes a snippet again of the {@link #masked} text, after the host has had its way with it. */
  String restore(String written) {
    StringBuilder source = new StringBuilder();
    Iterator<String> pieces = syntax.iterator();
    int depth = 0;
    for (int i = 0; i < written.length(); i++) {
      char each = written.charAt(i);
      if (each == SLOT && pieces.hasNext()) {
        String piece = pieces.next();
        depth += piece.endsWith(":") ? 1 : piece.equals("}") ? -1 : 0;
        source.append(piece);
      } else {
        source
            .append(each == '$' || each == '\\' || (each == '}' && depth > 0) ? "\\" : "")
            .append(each);
      }
    }
    return source.toString();
  }
}
