package org.intarsia.parsers.yaml;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.intarsia.parsers.yaml.Runners.Runner;

/** Works out the {@code if} of a job or step, as far as it depends on the machine that runs it. */
final class Condition {
  private static final int MAX_LENGTH = 1000;

  private static final String NAME = "[a-zA-Z][\\w.-]*+";
  private static final String LITERAL = "'[^']*+'|true|false|\\d[\\d.]*+";

  /** An operator or bracket, or else all that stands between two of those. */
  private static final Pattern TOKEN =
      Pattern.compile(
          "&&|\\|\\||[!()]|(?:'[^']*+'|!=|(?<=\\w)\\([^()]*+\\)|[^&|!()\\s]| (?=\\S))++");

  private static final Pattern COMPARISON =
      Pattern.compile("(?<name>" + NAME + ") *+(?<test>[=!]=) *+(?<value>" + LITERAL + ")");
  private static final Pattern REVERSED =
      Pattern.compile("(?<value>" + LITERAL + ") *+(?<test>[=!]=) *+(?<name>" + NAME + ")");
  private static final Pattern CALL =
      Pattern.compile(
          "(?<test>\\w++)\\( *+(?<name>" + NAME + ") *+, *+(?<value>" + LITERAL + ") *+\\)");

  /** In this order, "and" is the lesser of two and "or" the greater. */
  private static final int NO = -1;

  private static final int MAYBE = 0;
  private static final int YES = 1;

  private final Deque<String> tokens = new ArrayDeque<>();
  private final Runner runner;

  private Condition(String expression, Runner runner) {
    this.runner = runner;
    TOKEN
        .matcher(expression)
        .results()
        .map(token -> token.group().strip())
        .filter(token -> !token.isEmpty())
        .forEach(tokens::add);
  }

  /** False only if it is sure not to hold there. */
  static boolean mayHold(String written, Runner runner) {
    if (written.isEmpty() || written.length() > MAX_LENGTH) {
      return true;
    }
    Condition condition = new Condition(written.replace("${{", "").replace("}}", ""), runner);
    return condition.either() != NO || !condition.tokens.isEmpty();
  }

  private int either() {
    int truth = both();
    while (take("||")) {
      truth = Math.max(truth, both());
    }
    return truth;
  }

  private int both() {
    int truth = operand();
    while (take("&&")) {
      truth = Math.min(truth, operand());
    }
    return truth;
  }

  private int operand() {
    if (take("!")) {
      return -operand();
    }
    if (take("(")) {
      int truth = either();
      return take(")") ? truth : MAYBE;
    }
    return tokens.isEmpty() ? MAYBE : test(tokens.pop());
  }

  private boolean take(String token) {
    return token.equals(tokens.peek()) && tokens.poll() != null;
  }

  private int test(String written) {
    for (Pattern form : new Pattern[] {COMPARISON, REVERSED, CALL}) {
      Matcher test = form.matcher(written);
      if (test.matches()) {
        return test(
            test.group("test").toLowerCase(Locale.ROOT),
            runner.valueOf(test.group("name")),
            test.group("value").replace("'", "").toLowerCase(Locale.ROOT));
      }
    }
    return runner
        .valueOf(written)
        .map(value -> value.isEmpty() || value.equals("false") ? NO : YES)
        .orElse(MAYBE);
  }

  private int test(String kind, Optional<String> known, String literal) {
    if (kind.equals("!=")) {
      return -test("==", known, literal);
    }
    if (known.isEmpty()) {
      // Whatever is compared with the name of that system tells the system.
      return literal.startsWith("windows") && !runner.isWindows() ? NO : MAYBE;
    }
    String value = known.get();
    return switch (kind) {
      case "==" -> value.equals(literal) ? YES : NO;
      case "startswith" -> value.startsWith(literal) ? YES : NO;
      case "endswith" -> value.endsWith(literal) ? YES : NO;
      case "contains" -> value.contains(literal) ? YES : NO;
      default -> MAYBE;
    };
  }
}
