package org.intarsia.server.core.remap;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.intarsia.child.json.Json;
import org.intarsia.mapping.Edit;
import org.intarsia.mapping.EditRefusedException;
import org.intarsia.mapping.HostEdit;
import org.intarsia.mapping.PositionEncoding;
import org.intarsia.mapping.Text;
import org.intarsia.parsers.scope.DocumentPlanner;
import org.intarsia.server.core.documents.NameScrubber;
import org.intarsia.server.core.documents.View;
import org.intarsia.server.core.editor.EditorCapabilities;
import org.intarsia.server.files.Range;
import org.jspecify.annotations.Nullable;

/**
 * Maps a child's edits of one document to edits of the host. An unsafe one throws {@link
 * EditRefusedException}.
 */
public final class TextEdits {
  private TextEdits() {}

  /** Checked by parsing the edited host again. */
  public static ArrayNode checked(JsonNode edits, Translation translation) {
    return checked(edits, translation, UnaryOperator.identity());
  }

  /** The same, once a guard has revised the edits of a virtual document. */
  public static ArrayNode checked(
      JsonNode edits, Translation translation, UnaryOperator<List<Edit>> guard) {
    if (!translation.isVirtual()) {
      return direct(edits, translation);
    }
    View view = translation.view().orElseThrow();
    HostEdit edit =
        view.snapshot().edit().add(view.document(), guard.apply(read(edits, translation)));
    return json(edit.checked(view.host()::parse), view.snapshot().text(), translation.editor());
  }

  /** For the items of a long list: parses again only if a new text could end its region. */
  public static ArrayNode quickly(JsonNode edits, Translation translation) {
    View view = translation.view().orElse(null);
    if (view == null || view.isFile()) {
      return direct(edits, translation);
    }
    List<Edit> read = read(edits, translation);
    if (read.stream()
        .anyMatch(each -> view.document().partAt(each.span()).node().mayBeEndedBy(each.text()))) {
      return checked(edits, translation);
    }
    HostEdit edit = view.snapshot().edit().add(view.document(), read);
    return json(edit.unchecked(), view.snapshot().text(), translation.editor());
  }

  static Optional<JsonNode> single(JsonNode edit, Translation translation) {
    JsonNode one = Json.array().add(edit);
    if (!translation.isVirtual()) {
      return Optional.of(direct(one, translation).path(0));
    }
    View view = translation.view().orElseThrow();
    try {
      HostEdit whole =
          view.snapshot().edit().addWhole(view.document(), read(one, translation).get(0));
      return Optional.ofNullable(
          json(whole.checked(view.host()::parse), view.snapshot().text(), translation.editor())
              .get(0));
    } catch (EditRefusedException e) {
      return Optional.empty();
    }
  }

  /** The edits of a real file, with their other members kept. */
  static ArrayNode direct(JsonNode edits, Translation translation) {
    ArrayNode mapped = Json.array();
    for (JsonNode edit : edits) {
      String text = newText(edit, translation.view().map(View::text).orElse(null));
      ObjectNode copy = Json.copyOf(edit);
      copy.set("range", translation.range(rangeOf(edit)).orElseThrow().json());
      mapped.add(copy.putPOJO("newText", NameScrubber.exempt(text)));
    }
    return mapped;
  }

  static List<Edit> read(JsonNode edits, Translation translation) {
    return read(edits, translation.view().orElseThrow().text(), translation.encoding());
  }

  public static List<Edit> read(JsonNode edits, Text text, PositionEncoding encoding) {
    return edits
        .valueStream()
        .map(edit -> new Edit(rangeOf(edit).in(text, encoding), newText(edit, text)))
        .toList();
  }

  public static ArrayNode json(List<Edit> edits, Text host, EditorCapabilities editor) {
    ArrayNode array = Json.array();
    for (Edit edit : edits) {
      array.add(
          Json.object("range", Range.of(edit.span(), host, editor.encoding()).json())
              .putPOJO("newText", NameScrubber.exempt(edit.text())));
    }
    return array;
  }

  private static Range rangeOf(JsonNode edit) {
    return Range.parse(edit.path("range"))
        .orElseThrow(() -> new EditRefusedException("a part of it has no range"));
  }

  /** A name of ours may only be written again where it already stands. */
  private static String newText(JsonNode edit, @Nullable Text edited) {
    if (!edit.path("newText").isTextual()) {
      throw new EditRefusedException("a part of it has no plain new text");
    }
    String text = edit.path("newText").asText();
    if (text.contains(DocumentPlanner.MARK)
        && (edited == null || !edited.content().contains(DocumentPlanner.MARK))) {
      throw new EditRefusedException("it would refer to embedded code as if that were a file");
    }
    return text;
  }
}
