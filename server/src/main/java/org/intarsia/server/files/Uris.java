package org.intarsia.server.files;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import java.io.File;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** File URIs as editors and children really spell them, which {@code java.net.URI} rejects. */
public final class Uris {
  private static final Pattern FILE = Pattern.compile("(?is)file:(?://([^/]*))?(/.*)");
  private static final Pattern DRIVE = Pattern.compile("/[A-Za-z]:.*");
  private static final Pattern ESCAPES = Pattern.compile("(?:%\\p{XDigit}{2})+");

  private Uris() {}

  /** The same for all spellings of one file: its decoded path. Any other URI stays as it is. */
  public static String key(String uri) {
    if (uri.startsWith("file:///") && uri.indexOf('%') < 0 && uri.lastIndexOf(':') == 4) {
      return uri.substring("file://".length());
    }
    Matcher file = FILE.matcher(uri);
    if (!file.matches()) {
      return uri;
    }
    String host = requireNonNullElse(file.group(1), "");
    String path = decode(file.group(2));
    if (DRIVE.matcher(path).matches()) {
      path = "/" + Character.toUpperCase(path.charAt(1)) + path.substring(2);
    }
    return host.isEmpty() || host.equalsIgnoreCase("localhost") ? path : "//" + host + path;
  }

  public static Optional<Path> path(String uri) {
    if (!FILE.matcher(uri).matches()) {
      return Optional.empty();
    }
    String path = key(uri);
    boolean hasDrive = File.separatorChar == '\\' && DRIVE.matcher(path).matches();
    try {
      return Optional.of(Path.of(hasDrive ? path.substring(1) : path).normalize());
    } catch (InvalidPathException e) {
      return Optional.empty();
    }
  }

  /** A folder's URI has no final slash. */
  public static String of(Path path) {
    String uri = path.toUri().toASCIIString();
    return uri.endsWith("/") && path.getParent() != null ? uri.substring(0, uri.length() - 1) : uri;
  }

  /** The URI for a {@link #key}, which need not be a path of this machine. */
  public static String ofKey(String key) {
    StringBuilder uri = new StringBuilder("file://");
    for (byte each : key.getBytes(UTF_8)) {
      boolean plain = each > 0 && (Character.isLetterOrDigit(each) || "/-._~:@".indexOf(each) >= 0);
      uri.append(plain ? String.valueOf((char) each) : "%%%02X".formatted(each));
    }
    return uri.toString();
  }

  /** What follows the last slash, or the scheme, still encoded. */
  public static String lastSegment(String uri) {
    return uri.substring(Math.max(uri.lastIndexOf('/'), uri.indexOf(':')) + 1);
  }

  public static String decode(String encoded) {
    return encoded.indexOf('%') < 0
        ? encoded
        : ESCAPES
            .matcher(encoded)
            .replaceAll(
                run ->
                    Matcher.quoteReplacement(
                        new String(HexFormat.of().withPrefix("%").parseHex(run.group()), UTF_8)));
  }
}
