package org.intarsia.server.front.network;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.security.MessageDigest;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.lang3.RandomStringUtils;
import org.intarsia.server.files.Uris;

/** Admits an HTTP or WebSocket client by its token and, for a web page, its origin. */
public final class AccessControl {
  public static final String TOKEN_VARIABLE = "INTARSIA_TOKEN";

  private static final Pattern LOCAL_PAGE =
      Pattern.compile("https?://(localhost|127\\.0\\.0\\.1|\\[::1])(:\\d+)?");
  private static final Pattern IN_QUERY = Pattern.compile("[?&]token=([^&]*)");

  private final String token;
  private final boolean isTokenNew;
  private final List<String> origins;

  /** The token is the one in the environment, or else a new one. Local pages are always allowed. */
  public AccessControl(Map<String, String> env, List<String> origins) {
    String given = env.getOrDefault(TOKEN_VARIABLE, "");
    this.isTokenNew = given.isBlank();
    this.token = isTokenNew ? RandomStringUtils.secure().next(48, "0123456789abcdef") : given;
    this.origins = List.copyOf(origins);
  }

  /** The token if it was generated, so that it can be printed. One from the user never is. */
  public Optional<String> newToken() {
    return isTokenNew ? Optional.of(token) : Optional.empty();
  }

  /** A missing header is empty. The token may be in the URL, as a browser cannot set headers. */
  public boolean admits(String origin, String authorization, String target) {
    Matcher query = IN_QUERY.matcher(target);
    String given =
        query.find() ? Uris.decode(query.group(1)) : authorization.replaceFirst("(?i)^Bearer ", "");
    boolean allowed =
        origin.isEmpty() || origins.contains(origin) || LOCAL_PAGE.matcher(origin).matches();
    return allowed && MessageDigest.isEqual(token.getBytes(UTF_8), given.getBytes(UTF_8));
  }
}
