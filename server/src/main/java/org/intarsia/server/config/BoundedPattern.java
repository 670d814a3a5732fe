package org.intarsia.server.config;

import static org.apache.commons.lang3.StringUtils.defaultString;

import java.time.Duration;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A regular expression that cannot hold up a session. RE2/J runs it in linear time. One that needs
 * more, such as a look-around, runs on Java's engine under a time limit.
 */
record BoundedPattern(boolean isLinear, Function<String, Optional<String>> search) {
  private static final Duration LIMIT = Duration.ofSeconds(1);

  /** RE2/J writes out each counted repetition, so this bounds its memory and its time a letter. */
  private static final long LARGEST = 100_000;

  private static final Pattern COUNT = Pattern.compile("(\\)|\\\\E)?\\{(?:\\d*,)?(\\d{1,9}),?}");

  /** A search was broken off. */
  static final class TooSlowException extends RuntimeException {
    private static final long serialVersionUID = 1;
  }

  /** The first group of the first match, which is empty text if there is no such group. */
  Optional<String> findIn(String text) {
    try {
      return search.apply(text);
    } catch (StackOverflowError e) {
      throw new TooSlowException();
    }
  }

  /** Throws a {@link java.util.regex.PatternSyntaxException} if neither engine can read it. */
  static BoundedPattern of(String regex) {
    return linear(regex).orElseGet(() -> backtracking(Pattern.compile(regex)));
  }

  private static BoundedPattern backtracking(Pattern pattern) {
    return new BoundedPattern(
        false,
        text ->
            Optional.of(pattern.matcher(new TimedText(text)))
                .filter(Matcher::find)
                .map(match -> match.groupCount() == 0 ? "" : defaultString(match.group(1))));
  }

  static Optional<BoundedPattern> linear(String regex) {
    // Java reads && in a class as an intersection, and RE2 as two letters.
    if (sizeOf(regex) > LARGEST || regex.contains("&&[")) {
      return Optional.empty();
    }
    try {
      var pattern = com.google.re2j.Pattern.compile(regex);
      Function<String, Optional<String>> search =
          text ->
              Optional.of(pattern.matcher(text))
                  .filter(match -> match.find())
                  .map(match -> match.groupCount() == 0 ? "" : defaultString(match.group(1)));
      return Optional.of(new BoundedPattern(true, search));
    } catch (com.google.re2j.PatternSyntaxException | StackOverflowError e) {
      return Optional.empty();
    }
  }

  /** The most that it can grow to, as if each repeated group held all the other repetitions. */
  static double sizeOf(String regex) {
    double groups = 1;
    double longestRun = 1;
    for (Matcher count = COUNT.matcher(regex); count.find(); ) {
      double times = Math.max(1, Double.parseDouble(count.group(2)));
      if (count.group(1) == null) {
        longestRun = Math.max(longestRun, times);
      } else {
        groups *= times;
      }
    }
    return regex.length() * groups * longestRun;
  }

  /** Java's engine cannot be interrupted, but the text that it reads can throw. */
  private static final class TimedText implements CharSequence {
    private static final int READS_A_LOOK = 4096;

    private final String text;
    private final long deadline = System.nanoTime() + LIMIT.toNanos();
    private int reads;

    private TimedText(String text) {
      this.text = text;
    }

    @Override
    public char charAt(int index) {
      if (++reads % READS_A_LOOK == 0 && System.nanoTime() - deadline > 0) {
        throw new TooSlowException();
      }
      return text.charAt(index);
    }

    @Override
    public int length() {
      return text.length();
    }

    @Override
    public CharSequence subSequence(int start, int end) {
      return text.subSequence(start, end);
    }

    @Override
    public String toString() {
      return text;
    }
  }
}
