package org.intarsia.parsers.buildfiles;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.lang3.ObjectUtils;
import org.apache.commons.lang3.StringUtils;
import org.intarsia.mapping.Region;
import org.intarsia.mapping.Scope;
import org.intarsia.mapping.Span;
import org.intarsia.parsers.api.Excerpt;
import org.intarsia.parsers.api.Host;
import org.intarsia.parsers.lexing.Lines;
import org.intarsia.parsers.lexing.Skip;
import org.intarsia.parsers.shell.Interpreter;

/** Makes regions of the recipes of one Makefile, as the shell that it names gets them. */
final class Recipes {
  private static final Pattern SETTING =
      Pattern.compile(
          "(?m)^\uFEFF?(?:(?:[^\\s#:=]++ *+: *+|export |override )?(SHELL|\\.SHELLFLAGS|\\.RECIPEPREFIX) *+:{0,2}+\\??= *+([^#\\r\\n]*+)"
              + "|(\\.ONESHELL|-?include|(?i:!if|!include))\\b|export ++([a-z]\\w*+))");

  /** Make reads these marks itself. A variable often holds one, as in {@code $(Q)for}. */
  private static final Pattern MARKS =
      Pattern.compile(
          "(?:[@+\\s-]|\\\\\\R|\\$[({][\\w.-]++[)}](?=[({\\[@]|\\s*+(?:if|for|while|until|case)\\s|\\w++=))*+");

  private final String text;
  private final Map<String, String> settings = new TreeMap<>();
  private final Optional<Interpreter> shell;

  /** With one shell, the lines that follow each other are in one list. */
  private final List<List<Span>> scripts = new ArrayList<>();

  Recipes(Host host) {
    text = host.text();
    SETTING
        .matcher(text)
        .results()
        .forEach(
            each ->
                settings.put(
                    ObjectUtils.firstNonNull(
                        each.group(1),
                        StringUtils.lowerCase(each.group(3), Locale.ROOT),
                        "$" + each.group(4)),
                    Objects.toString(each.group(2), "").strip()));
    String program = settings.getOrDefault("SHELL", "");
    // A file that includes others, or is included, may get its shell from them.
    boolean isAlone =
        !settings.containsKey("include")
            && !settings.containsKey("-include")
            && !host.path().endsWith(".mk");
    String command =
        program.contains("$") || (program.isEmpty() && !isAlone)
            ? "bash"
            : StringUtils.defaultIfEmpty(program, "sh");
    boolean isForNmake = settings.containsKey("!if") || settings.containsKey("!include");
    shell =
        Interpreter.of(
            isForNmake ? "cmd" : command + " " + settings.getOrDefault(".SHELLFLAGS", ""), host);
  }

  /** Where the next character starts, or what follows a reference such as {@code $(CC)}. */
  static int afterReference(String text, int at, int limit) {
    if (text.charAt(at) != '$' || at + 1 == limit) {
      return at + 1;
    }
    char next = text.charAt(at + 1);
    return next == '(' || next == '{'
        ? Skip.brackets(text, at + 1, limit)
        : Lines.isBreak(next) ? at + 1 : at + 2;
  }

  char prefix() {
    return StringUtils.defaultIfEmpty(settings.get(".RECIPEPREFIX"), "\t").charAt(0);
  }

  String premise() {
    return settings.toString();
  }

  /** Takes a line of a recipe, without its prefix. */
  void add(Span line) {
    List<Span> last = scripts.isEmpty() ? List.of() : scripts.get(scripts.size() - 1);
    if (settings.containsKey(".oneshell")
        && !last.isEmpty()
        && continues(last.get(last.size() - 1), line)) {
      last.add(line);
    } else {
      scripts.add(new ArrayList<>(List.of(line)));
    }
  }

  List<Region> regions() {
    return shell.stream()
        .flatMap(by -> scripts.stream().flatMap(lines -> region(lines, by).stream()))
        .toList();
  }

  private boolean continues(Span above, Span line) {
    return text.substring(above.end(), line.start() - 1)
        .lines()
        .allMatch(each -> each.isBlank() || each.startsWith("#"));
  }

  private Optional<Region> region(List<Span> lines, Interpreter by) {
    int start = afterMarks(lines.get(0));
    int end = lines.get(lines.size() - 1).end();
    // A comment or a lone reference leaves nothing for the shell's server to see.
    if (start == end
        || (lines.size() == 1
            && (text.charAt(start) == '#'
                || (text.charAt(start) == '$' && afterReference(text, start, end) == end)))) {
      return Optional.empty();
    }
    Excerpt excerpt = new Excerpt(text, start, end);
    for (Span line : lines) {
      int at = Math.max(start, line.start());
      int marks = Skip.over(text, at, by.language().equals(Interpreter.SHELL) ? "@+-" : "");
      if (marks > at) {
        excerpt.decode(at, marks, "");
      }
      for (at = marks; at < line.end(); ) {
        int next = afterReference(text, at, line.end());
        if (text.startsWith("$$", at)) {
          excerpt.decode(at, next, "$");
        } else if (next > at + 1) {
          excerpt.hole(at, next);
        }
        at = next;
      }
    }
    return Optional.of(
        by.runs(
                excerpt.asInline(by.language(), String.valueOf(prefix())),
                name -> settings.containsKey("$" + name))
            .escapedBy(plain -> plain.replace("$", "$$"))
            .delimitedBy("\n\\@+-")
            .scope(Scope.ISOLATED)
            .frozen()
            .build());
  }

  private int afterMarks(Span line) {
    Matcher marks = MARKS.matcher(text).region(line.start(), line.end());
    return marks.lookingAt() ? marks.end() : line.start();
  }
}
