package org.intarsia.server.config;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.logging.Logger;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import java.util.stream.Collectors;

/**
 * An entry of a list of diagnostics that is written {@code /MESSAGE/} or {@code /MESSAGE/ in
 * /CODE/}. In the code, {@code $1} stands for the first group of the message, and {@code $0} for
 * any name on the diagnostic's line. Not thread-safe.
 */
public final class MessageFilter {
  private static final Logger LOG = Logger.getLogger(MessageFilter.class.getName());
  private static final Pattern PLACEHOLDER = Pattern.compile("\\$[01]");
  private static final String NO_NAME = "[^\\s\\S]";

  /** Java takes quadratic time even to compile some patterns. */
  private static final int LONGEST = 20_000;

  private final String entry;
  private final BoundedPattern message;
  private final String inCode;
  private final boolean isCodeLinear;
  private boolean isOff;

  private MessageFilter(String entry, String message, String inCode) {
    this.entry = entry;
    this.message = BoundedPattern.of(message);
    this.inCode = inCode;
    this.isCodeLinear = BoundedPattern.of(filled("", List::of)).isLinear();
  }

  /** Empty for an entry that is a code. Throws a {@link PatternSyntaxException} for a bad one. */
  public static Optional<MessageFilter> of(String entry) {
    if (entry.length() <= 2 || !entry.startsWith("/") || !entry.endsWith("/")) {
      return Optional.empty();
    }
    if (entry.length() > LONGEST) {
      throw new PatternSyntaxException("It has over " + LONGEST + " characters", "", -1);
    }
    String whole = entry.substring(1, entry.length() - 1);
    String[] parts = whole.split("/ in /", 2);
    try {
      return Optional.of(new MessageFilter(entry, parts[0], parts.length == 1 ? "" : parts[1]));
    } catch (PatternSyntaxException e) {
      // The separator may be a part of one expression.
      return Optional.of(new MessageFilter(entry, whole, ""));
    }
  }

  /** Whether it runs in linear time, as it must in a project that is not trusted. */
  boolean isLinear() {
    return message.isLinear() && isCodeLinear;
  }

  /** A filter that has once run out of time matches nothing from then on. */
  public boolean matches(String text, String code, Supplier<List<String>> namesOnLine) {
    try {
      return !isOff
          && message
              .findIn(text)
              .filter(name -> inCode.isEmpty() || isIn(code, filled(name, namesOnLine)))
              .isPresent();
    } catch (BoundedPattern.TooSlowException e) {
      isOff = true;
      LOG.warning("The diagnostic filter " + entry + " takes too long, and is switched off.");
      return false;
    }
  }

  /** The names of a long line must not push a linear pattern onto the other engine. */
  private boolean isIn(String code, String regex) {
    return (isCodeLinear ? BoundedPattern.linear(regex) : Optional.of(BoundedPattern.of(regex)))
        .flatMap(pattern -> pattern.findIn(code))
        .isPresent();
  }

  private String filled(String name, Supplier<List<String>> namesOnLine) {
    return PLACEHOLDER
        .matcher(inCode)
        .replaceAll(
            each ->
                Matcher.quoteReplacement(
                    anyOf(each.group().equals("$0") ? namesOnLine.get() : List.of(name))));
  }

  private static String anyOf(List<String> names) {
    return names.isEmpty()
        ? NO_NAME
        : names.stream().map(Pattern::quote).collect(Collectors.joining("|", "(?:", ")"));
  }
}
