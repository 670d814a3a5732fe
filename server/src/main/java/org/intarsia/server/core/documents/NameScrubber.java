package org.intarsia.server.core.documents;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.Objects.requireNonNullElse;

import java.util.function.UnaryOperator;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.intarsia.child.json.JsonOut;
import org.intarsia.child.json.RawJson;
import org.intarsia.parsers.scope.DocumentPlanner;
import org.intarsia.server.files.Uris;

/**
 * Removes the names of virtual documents from text that the user will see. Such a name becomes that
 * of the host file, with any line and column after it mapped. An identifier that was renamed to
 * keep two declarations apart becomes what the user wrote.
 */
public final class NameScrubber implements UnaryOperator<RawJson> {
  private static final String STEM = "intarsia";

  /** In Markdown an underscore may be escaped, and JSON doubles the backslash. */
  private static final String UNDERSCORE = "(?:\\\\\\\\)?_";

  private static final Pattern MARKED =
      Pattern.compile(
          "%1$s%2$s%2$s(\\d{1,9})(%2$s\\d+(?:(?:/[\\w.-]*\\w)+|\\.\\w+)?)?(%3$s)?"
              .formatted(STEM, UNDERSCORE, PlaceSuffix.PATTERN));
  private static final Pattern IN_URI = Pattern.compile("file:[^\\s\"]*$");
  private static final int LONGEST_URI = 2048;

  private final Documents documents;

  public NameScrubber(Documents documents) {
    this.documents = documents;
  }

  /** Spells text so that it passes unchanged. Edits need this: a user may write such a name too. */
  public static RawJson exempt(String text) {
    RawJson spelled = new JsonOut().value(text).done();
    return text.contains(STEM)
        ? RawJson.spelled(spelled.toString().replace(STEM, "intarsi\\u0061"))
        : spelled;
  }

  /** Whether a name of Intarsia's own making is in it. */
  public static boolean holdsMark(RawJson json) {
    return json.hasBefore(STEM, '_') && json.asLatin1().contains(DocumentPlanner.MARK);
  }

  @Override
  public RawJson apply(RawJson json) {
    if (!json.hasBefore(STEM, '_')) {
      return json;
    }
    String bytes = json.asLatin1();
    String clean =
        MARKED.matcher(bytes).replaceAll(name -> Matcher.quoteReplacement(inPlaceOf(name, bytes)));
    return RawJson.wrap(clean.getBytes(ISO_8859_1));
  }

  private String inPlaceOf(MatchResult name, String bytes) {
    String suffix = requireNonNullElse(name.group(3), "");
    if (name.group(2) == null) {
      return suffix;
    }
    String segment =
        documents
            .numbered(Integer.parseInt(name.group(1)))
            .map(host -> Uris.lastSegment(host.uri()))
            .orElse("block");
    int from = Math.max(bytes.lastIndexOf('"', name.start()), name.start() - LONGEST_URI);
    boolean inUri = IN_URI.matcher(bytes).region(Math.max(0, from), name.start()).find();
    String quoted = new JsonOut().value(inUri ? segment : Uris.decode(segment)).done().asLatin1();
    return quoted.substring(1, quoted.length() - 1)
        + (suffix.isEmpty() ? "" : inHost(suffix, name));
  }

  private String inHost(String suffix, MatchResult name) {
    String unescaped = DocumentPlanner.MARK + name.group(1) + name.group(2).replace("\\", "");
    return documents.view(unescaped).map(view -> PlaceSuffix.toHost(suffix, view)).orElse("");
  }
}
