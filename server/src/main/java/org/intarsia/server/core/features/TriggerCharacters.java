package org.intarsia.server.core.features;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Optional;
import org.intarsia.child.json.Json;
import org.intarsia.mapping.Feature;
import org.intarsia.mapping.Span;
import org.intarsia.server.core.documents.View;
import org.intarsia.server.core.routing.RoutedRequest;

/**
 * Keeps a request that a typed character has triggered from the children that do not have that
 * trigger. The editor cannot, because it is given the triggers of all.
 */
final class TriggerCharacters {
  private static final int INVOKED = 1;
  private static final int BY_CHARACTER = 2;

  private TriggerCharacters() {}

  /** For completion and signature help. */
  static Optional<RoutedRequest> fitting(RoutedRequest routed) {
    JsonNode context = routed.params().path("context");
    String typed = context.path("triggerCharacter").asText();
    if (context.path("triggerKind").asInt() != BY_CHARACTER
        || lists(routed, "triggerCharacters", typed)) {
      return Optional.of(routed);
    }
    if (!context.path("isRetrigger").asBoolean()) {
      return Optional.empty();
    }
    // Help that is showing follows the cursor whatever is typed.
    if (!lists(routed, "retriggerCharacters", typed)) {
      ((ObjectNode) context).put("triggerKind", INVOKED).remove("triggerCharacter");
    }
    return Optional.of(routed);
  }

  static Optional<RoutedRequest> formatting(RoutedRequest routed) {
    String typed = routed.params().path("ch").asText();
    View view = routed.view();
    Span place = routed.place();
    boolean allowed =
        view != null
            && place != null
            && view.document().partAt(place).node().region().allows(Feature.FORMATTING);
    boolean fits =
        routed.options().path("firstTriggerCharacter").asText().equals(typed)
            || lists(routed, "moreTriggerCharacter", typed);
    return allowed && fits ? Optional.of(routed) : Optional.empty();
  }

  private static boolean lists(RoutedRequest routed, String option, String character) {
    return Json.strings(routed.options().path(option)).contains(character);
  }
}
