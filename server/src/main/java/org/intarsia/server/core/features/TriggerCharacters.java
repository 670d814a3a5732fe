package org.intarsia.server.core.features;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Optional;
import org.intarsia.child.json.Json;
import org.intarsia.mapping.Feature;
import org.intarsia.mapping.Span;
import org.intarsia.server.core.documents.View;
import org.intarsia.server.core.routing.RoutedRequest;

/** The editor is given everyone's trigger characters, so each child is asked only on its own. */
final class TriggerCharacters {
  private static final int INVOKED = 1;
  private static final int BY_CHARACTER = 2;

  private TriggerCharacters() {}

  /** For completion and signature help. */
  static Optional<RoutedRequest> fitting(RoutedRequest question) {
    JsonNode context = question.params().path("context");
    String typed = context.path("triggerCharacter").asText();
    if (context.path("triggerKind").asInt() != BY_CHARACTER
        || lists(question, "triggerCharacters", typed)) {
      return Optional.of(question);
    }
    if (!context.path("isRetrigger").asBoolean()) {
      return Optional.empty();
    }
    // Help that is showing follows the cursor whatever is typed.
    if (!lists(question, "retriggerCharacters", typed)) {
      ((ObjectNode) context).put("triggerKind", INVOKED).remove("triggerCharacter");
    }
    return Optional.of(question);
  }

  static Optional<RoutedRequest> formatting(RoutedRequest question) {
    String typed = question.params().path("ch").asText();
    View view = question.view();
    Span place = question.place();
    boolean allowed =
        view != null
            && place != null
            && view.document().partAt(place).node().region().allows(Feature.FORMATTING);
    boolean fits =
        question.options().path("firstTriggerCharacter").asText().equals(typed)
            || lists(question, "moreTriggerCharacter", typed);
    return allowed && fits ? Optional.of(question) : Optional.empty();
  }

  private static boolean lists(RoutedRequest question, String option, String character) {
    return Json.strings(question.options().path(option)).contains(character);
  }
}
