package org.intarsia.server.core.features;

import static java.util.Objects.requireNonNull;

import java.util.Optional;
import org.intarsia.child.json.RawJson;
import org.intarsia.mapping.Span;
import org.intarsia.server.core.remap.Shapes;
import org.intarsia.server.core.routing.Replies;
import org.intarsia.server.core.routing.Reply;
import org.intarsia.server.core.routing.RoutedRequest;
import org.intarsia.server.files.Range;

/**
 * Answers {@code prepareRename}, also for children that lack it: the editor is told that all have
 * it.
 */
final class PrepareRename {
  private PrepareRename() {}

  /** Such a child is asked for a rename, which is not made and only shows whether there is one. */
  static Optional<RoutedRequest> asOffered(RoutedRequest routed) {
    if (routed.options().path("prepareProvider").asBoolean()) {
      return Optional.of(routed);
    }
    routed
        .params()
        .put("newName", word(routed).in(requireNonNull(routed.view()).text().content()) + "2");
    return word(routed).isEmpty()
        ? Optional.empty()
        : Optional.of(routed.as("textDocument/rename"));
  }

  static RawJson merge(Replies replies) {
    if (replies.all().isEmpty()
        || replies.all().get(0).routed().method().endsWith("prepareRename")) {
      return MergeRules.first(Shapes.RENAME_TARGET).apply(replies);
    }
    Reply reply = replies.all().get(0);
    RoutedRequest routed = reply.routed();
    Range word =
        Range.of(word(routed), requireNonNull(routed.view()).text(), routed.to().encoding());
    return reply
        .translation()
        .range(word)
        .map(range -> RawJson.of(range.json()))
        .orElse(RawJson.NULL);
  }

  private static Span word(RoutedRequest routed) {
    String text = requireNonNull(routed.view()).text().content();
    int start = requireNonNull(routed.place()).start();
    int end = start;
    while (start > 0 && isWordPart(text.charAt(start - 1))) {
      start--;
    }
    while (end < text.length() && isWordPart(text.charAt(end))) {
      end++;
    }
    return new Span(start, end);
  }

  /** The servers that cannot prepare are those for CSS and HTML, whose names have hyphens. */
  private static boolean isWordPart(char each) {
    return each == '-' || Character.isJavaIdentifierPart(each);
  }
}
