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
import org.apache.commons.lang3.StringUtils;
import org.intarsia.child.json.Json;
import org.intarsia.child.json.RawJson;

/**
 * Converts between paths and file URIs. It takes the spellings that editors and children really
 * use, some of which {@code java.net.URI} rejects.
 */
public final class Uris {
  private static final Pattern FILE = Pattern.compile("(?is)file:(?://([^/]*))?(/.*)");
  private static final Pattern DRIVE = Pattern.compile("/[A-Za-z]:.*");
  private static final Pattern ESCAPES = Pattern.compile("(?:%\\p{XDigit}{2})+");

  private static final char UNDECODABLE = '\uFFFD';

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

  /** A path's URI, with no final slash. {@link Path#toUri} would ask the disk if it is a folder. */
  public static String of(Path path) {
    String name = path.toAbsolutePath().toString().replace(File.separatorChar, '/');
    if (name.indexOf(UNDECODABLE) >= 0) {
      // Only the path itself still has the bytes of such a name.
      return StringUtils.removeEnd(path.toUri().toASCIIString(), "/");
    }
    String start = name.startsWith("//") ? "file:" : name.startsWith("/") ? "file://" : "file:///";
    return start + encode(name, "/-._~:@!*'()&=+$,;");
  }

  /** The URI for a {@link #key}, which need not be a path of this machine. */
  public static String ofKey(String key) {
    return "file://" + encode(key, "/-._~:@");
  }

  private static String encode(String key, String keptMarks) {
    StringBuilder uri = new StringBuilder();
    for (byte each : key.getBytes(UTF_8)) {
      boolean plain = each > 0 && (Character.isLetterOrDigit(each) || keptMarks.indexOf(each) >= 0);
      uri.append(plain ? String.valueOf((char) each) : "%%%02X".formatted(each));
    }
    return uri.toString();
  }

  /** The params of a message that only names a document. */
  public static RawJson documentParams(String uri) {
    return RawJson.of(Json.object("textDocument", Json.object().put("uri", uri)));
  }

  /** The file's name, as the user knows it. */
  public static String fileName(String uri) {
    return decode(lastSegment(uri));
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
