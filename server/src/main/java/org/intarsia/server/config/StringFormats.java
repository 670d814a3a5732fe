package org.intarsia.server.config;

import java.net.URI;
import java.net.URISyntaxException;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.PatternSyntaxException;
import org.intarsia.parsers.rules.RegionRule;

/** Checks the strings that the schema gives a {@code format}. */
final class StringFormats {
  /** Repetitions inside repetitions multiply, and could fill the memory. */
  private static final double LARGEST_RULE = 2_000_000;

  private StringFormats() {}

  static Optional<String> faultOf(String format, String value) {
    return switch (format) {
      case "server-url" ->
          unless(
              isServerUrl(value),
              "must look like tcp://HOST:PORT, ws://HOST:PORT/PATH or wss://HOST/PATH.");
      case "download-url" ->
          unless(url(value, "https", "http").isPresent(), "must start with https:// or http://.");
      case "sha256" -> unless(value.matches("\\p{XDigit}{64}"), "must be 64 hexadecimal digits.");
      case "glob" -> faultOfRule(List.of(value), ".");
      case "re2" ->
          unless(BoundedPattern.sizeOf(value) <= LARGEST_RULE, "repeats too much to be compiled.")
              .or(() -> faultOfRule(List.of(), value));
      case "diagnostic-filter" -> faultOfFilter(value);
      default -> Optional.empty();
    };
  }

  /** A fault never quotes the value, which may hold a token. */
  private static Optional<String> unless(boolean isRight, String fault) {
    return isRight ? Optional.empty() : Optional.of(fault);
  }

  /** The rule's own message starts with the name of a key, which the caller gives in full. */
  private static Optional<String> faultOfRule(List<String> globs, String pattern) {
    try {
      new RegionRule(globs, "", pattern, pattern);
      return Optional.empty();
    } catch (IllegalArgumentException e) {
      return Optional.of(String.valueOf(e.getMessage()).replaceFirst("^\\w+ ", ""));
    }
  }

  private static Optional<String> faultOfFilter(String value) {
    try {
      MessageFilter.of(value);
      return Optional.empty();
    } catch (PatternSyntaxException e) {
      return Optional.of("is not a valid pattern: " + e.getDescription() + ".");
    }
  }

  private static boolean isServerUrl(String value) {
    return url(value, "ws", "wss").isPresent()
        || url(value, "tcp").filter(url -> url.getPort() > 0).isPresent();
  }

  private static Optional<URI> url(String value, String... schemes) {
    try {
      return Optional.of(new URI(value))
          .filter(url -> Arrays.asList(schemes).contains(url.getScheme()))
          .filter(url -> url.getHost() != null && url.getPort() <= 65_535);
    } catch (URISyntaxException e) {
      return Optional.empty();
    }
  }
}
