package org.intarsia.server.config;

import java.net.URI;
import java.net.URISyntaxException;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import org.intarsia.server.files.Glob;

/** Checks the strings that the schema gives a {@code format}. */
final class Formats {
  private Formats() {}

  static Optional<String> faultOf(String format, String value) {
    try {
      switch (format) {
        case "server-url" -> checkUrl(value);
        case "glob" -> Glob.compile(value);
        case "diagnostic-filter" -> checkFilter(value);
        default -> {}
      }
      return Optional.empty();
    } catch (PatternSyntaxException e) {
      return Optional.of("is not a valid pattern: " + e.getDescription() + ".");
    } catch (URISyntaxException e) {
      // The value stays out of the message, since it may hold a token.
      return Optional.of("must look like tcp://HOST:PORT, ws://HOST:PORT/PATH or wss://HOST/PATH.");
    }
  }

  private static void checkUrl(String value) throws URISyntaxException {
    URI url = new URI(value);
    boolean isWebSocket = "ws".equals(url.getScheme()) || "wss".equals(url.getScheme());
    boolean isTcp = "tcp".equals(url.getScheme()) && url.getPort() > 0;
    if (url.getHost() == null || url.getPort() > 65_535 || !(isWebSocket || isTcp)) {
      throw new URISyntaxException(value, "not the address of a server");
    }
  }

  private static void checkFilter(String value) {
    if (value.length() > 2 && value.startsWith("/") && value.endsWith("/")) {
      Pattern.compile(value.substring(1, value.length() - 1));
    }
  }
}
