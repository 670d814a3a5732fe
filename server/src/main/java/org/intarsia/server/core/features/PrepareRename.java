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

/** The editor is told that every rename can be prepared, so for some children it is done here. */
final class PrepareRename {
  private PrepareRename() {}

  /** Such a child is asked for a rename, which is not made and only shows whether there is one. */
  static Optional<RoutedRequest> asOffered(RoutedRequest question) {
    if (question.options().path("prepareProvider").asBoolean()) {
      return Optional.of(question);
    }
    question
        .params()
        .put("newName", word(question).in(requireNonNull(question.view()).text().content()) + "2");
    return word(question).isEmpty()
        ? Optional.empty()
        : Optional.of(question.as("textDocument/rename"));
  }

  static RawJson merge(Replies replies) {
    if (replies.all().isEmpty()
        || replies.all().get(0).question().method().endsWith("prepareRename")) {
      return MergeRules.first(Shapes.RENAME_TARGET).apply(replies);
    }
    Reply reply = replies.all().get(0);
    RoutedRequest question = reply.question();
    Range word =
        Range.of(word(question), requireNonNull(question.view()).text(), question.to().encoding());
    return reply
        .translation()
        .range(word)
        .map(range -> RawJson.of(range.json()))
        .orElse(RawJson.NULL);
  }

  private static Span word(RoutedRequest question) {
    String text = requireNonNull(question.view()).text().content();
    int start = requireNonNull(question.place()).start();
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
