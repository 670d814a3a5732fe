package org.intarsia.server.front.script;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** What a step can do, what follows its colon, and which options it takes. */
enum Verb {
  CASE(Argument.TEXT),
  OPEN(Argument.TEXT, "text", "language", "line-ending", "bom"),
  CLOSE(Argument.FILE),
  SAVE(Argument.FILE),
  EDIT(Argument.PLACE, "with!"),
  WRITE(Argument.TEXT, "text!"),
  CONFIGURE(Argument.OBJECT),
  DIAGNOSTICS(Argument.FILE, "pushed"),
  HOVER(Argument.PLACE),
  COMPLETE(Argument.PLACE, "trigger", "resolve", "accept"),
  SIGNATURE(Argument.PLACE),
  DEFINITION(Argument.PLACE),
  DECLARATION(Argument.PLACE),
  TYPE_DEFINITION(Argument.PLACE),
  IMPLEMENTATION(Argument.PLACE),
  REFERENCES(Argument.PLACE),
  HIGHLIGHT(Argument.PLACE),
  RENAME(Argument.PLACE, "to!"),
  FORMAT(Argument.FILE, "over", "options"),
  ACTIONS(Argument.PLACE, "only", "accept"),
  SYMBOLS(Argument.FILE),
  FOLDING(Argument.FILE),
  TOKENS(Argument.FILE, "over"),
  MESSAGES(Argument.NONE),
  REQUEST(Argument.TEXT, "file", "at", "over", "pick", "params", "apply"),
  NOTIFY(Argument.TEXT, "file", "at", "over", "pick", "params");

  /** What follows the colon. A file or a place may be left out. */
  enum Argument {
    NONE,
    TEXT,
    OBJECT,
    FILE,
    PLACE
  }

  private final Argument argument;

  /** Separated by spaces; a required one ends with "!". */
  private final String options;

  Verb(Argument argument, String... options) {
    this.argument = argument;
    this.options = String.join(" ", options) + (argument == Argument.PLACE ? " file" : "");
  }

  static Optional<Verb> named(String word) {
    return Arrays.stream(values()).filter(verb -> verb.word().equals(word)).findFirst();
  }

  String word() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  Argument argument() {
    return argument;
  }

  List<String> options() {
    return Arrays.stream(options.split("[ !]+")).filter(each -> !each.isEmpty()).toList();
  }

  boolean requires(String option) {
    return options.contains(option + "!");
  }

  /** Whether it has an answer that expectations can look at. */
  boolean answers() {
    return switch (this) {
      case CASE, OPEN, CLOSE, SAVE, EDIT, WRITE, CONFIGURE, NOTIFY -> false;
      default -> true;
    };
  }
}
