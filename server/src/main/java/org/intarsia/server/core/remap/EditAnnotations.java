package org.intarsia.server.core.remap;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import org.intarsia.child.json.Json;
import org.intarsia.mapping.Edit;
import org.intarsia.mapping.PositionEncoding;
import org.intarsia.mapping.Span;
import org.intarsia.mapping.Text;
import org.intarsia.server.core.documents.View;
import org.intarsia.server.files.Range;

/**
 * Carries the {@code annotationId} of a child's edits over to the edits of the host that they
 * become. Without it, an editor would make a change that the child wants the user to confirm.
 */
final class EditAnnotations {
  private static final String ID = "annotationId";

  private record Annotated(Span inHost, JsonNode id) {}

  private final List<Annotated> all = new ArrayList<>();

  void add(JsonNode edits, Translation from) {
    View view = from.view().orElseThrow();
    for (JsonNode edit : edits) {
      if (edit.has(ID)) {
        List<Edit> alone = TextEdits.read(Json.array().add(edit), from);
        for (Edit piece : view.snapshot().edit().add(view.document(), alone).unchecked()) {
          all.add(new Annotated(piece.span(), edit.path(ID)));
        }
      }
    }
  }

  /** Returns the same edits. One that several have merged into takes the first one's id. */
  ArrayNode putOn(ArrayNode hostEdits, Text host, PositionEncoding encoding) {
    for (JsonNode edit : all.isEmpty() ? Json.array() : hostEdits) {
      Span span = Range.parse(edit.path("range")).orElseThrow().in(host, encoding);
      all.stream()
          .filter(each -> each.inHost.equals(span) || each.inHost.overlaps(span))
          .findFirst()
          .ifPresent(each -> ((ObjectNode) edit).set(ID, each.id));
    }
    return hostEdits;
  }
}
