package org.intarsia.server.core.documents;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.intarsia.mapping.Feature;
import org.intarsia.mapping.Position;
import org.intarsia.mapping.PositionEncoding;
import org.intarsia.mapping.Span;

/**
 * The line and column after a file's name in a link or a message, as in {@code #L3,5}, {@code
 * #L3-L7} and {@code :3:5}. They count from one. The protocol does not define them, so columns are
 * taken for UTF-16, as the editors that follow such links do.
 */
final class PlaceSuffix {
  private static final String PLACE = "(\\d{1,9})(?:(,|%2[Cc]|:|C)(\\d{1,9}))?";

  static final String PATTERN = "(?:#L?|:)%1$s(?:-L?%1$s)?(?!\\w)".formatted(PLACE);

  private static final Pattern ONE_PLACE = Pattern.compile(PLACE);

  private PlaceSuffix() {}

  /** The same suffix for the host, or nothing if it names text that the host does not have. */
  static String toHost(String suffix, View view) {
    StringBuilder mapped = new StringBuilder();
    Matcher place = ONE_PLACE.matcher(suffix);
    while (place.find()) {
      boolean hasColumn = place.group(3) != null;
      Position inHost =
          toHost(
                  new Position(fromZero(place.group(1)), hasColumn ? fromZero(place.group(3)) : 0),
                  view)
              .orElse(null);
      if (inHost == null) {
        return "";
      }
      String column = hasColumn ? place.group(2) + (inHost.character() + 1) : "";
      place.appendReplacement(mapped, (inHost.line() + 1) + column);
    }
    return mapped.toString();
  }

  private static Optional<Position> toHost(Position virtual, View view) {
    Span place = Span.at(view.text().offsetOf(virtual, PositionEncoding.UTF_16));
    return view.document()
        .toHost(place, Feature.NAVIGATION)
        .map(span -> view.snapshot().text().positionOf(span.start(), PositionEncoding.UTF_16));
  }

  private static int fromZero(String number) {
    return Math.max(0, Integer.parseInt(number) - 1);
  }
}
