package org.intarsia.child.secrets;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Replaces secrets in text with {@code ***}. */
public final class Secrets {
  private static final String HIDDEN = "***";
  private static final String SECRET_WORD =
      "(?:token|secret|passw(?:or)?d|credentials?|(?:api|access|private)[_-]?key|_auth|_key)";
  private static final Pattern SECRET_NAME = Pattern.compile("(?i)" + SECRET_WORD);

  /** A shorter value, such as "true", would hide ordinary words. */
  private static final int SHORTEST_VALUE = 8;

  /** In each, the first group stays and the rest is hidden. */
  private static final List<Pattern> SHAPES =
      Stream.of(
              "(://)[^/\\s\"']{1,512}(?=@)",
              "(\\b(?:https?|wss?|tcp)://[^\\s?\"']{1,512}\\?)[^\\s\"']+",
              "(\\bBearer )[\\w.~+/=-]{8,}",
              "(" + SECRET_WORD + "=)[^\\s,\"'}&]+",
              "((?<!workDone|partialResult|\")" + SECRET_WORD + "\" ?: ?\")[^\"]+",
              "(\"(?:secret|password|api[_-]?key)\" ?: ?\")[^\"]+")
          .map(shape -> Pattern.compile(shape, Pattern.CASE_INSENSITIVE))
          .toList();

  private final List<String> values;

  /** Also hides the values of environment variables with names such as {@code API_TOKEN}. */
  public Secrets(Map<String, String> env) {
    values =
        env.entrySet().stream()
            .filter(variable -> SECRET_NAME.matcher(variable.getKey()).find())
            .map(Map.Entry::getValue)
            .filter(value -> value.length() >= SHORTEST_VALUE)
            .sorted(Comparator.comparingInt(String::length).reversed())
            .toList();
  }

  public String hide(String text) {
    String clean = text;
    for (String value : values) {
      clean = clean.replace(value, HIDDEN);
    }
    for (Pattern shape : SHAPES) {
      clean = shape.matcher(clean).replaceAll("$1" + HIDDEN);
    }
    return clean;
  }
}
