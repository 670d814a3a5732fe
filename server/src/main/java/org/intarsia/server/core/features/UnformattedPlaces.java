package org.intarsia.server.core.features;

import com.fasterxml.jackson.databind.node.ArrayNode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.intarsia.child.json.Json;
import org.intarsia.mapping.Edit;
import org.intarsia.mapping.Feature;
import org.intarsia.mapping.Span;
import org.intarsia.mapping.Text;
import org.intarsia.server.core.documents.HostFile;
import org.intarsia.server.core.editor.Editor;
import org.intarsia.server.files.Uris;

/** The places that one formatting request leaves as they are, each with its reason. */
final class UnformattedPlaces {
  /** Its offsets in the host, before formatting and after. */
  private record Place(int before, int after, FormatOutcome.Note note) {}

  private final List<Place> places = new ArrayList<>();

  /** {@code rounds} are the edits that the host has had before the outcome's document was made. */
  void note(FormatOutcome outcome, List<List<Edit>> rounds) {
    FormatOutcome.Note note = outcome.note();
    if (note == null) {
      return;
    }
    int now =
        outcome
            .document()
            .toHost(Span.at(note.offset()), Feature.NAVIGATION)
            .orElse(outcome.document().first().hostSpan())
            .start();
    int before = now;
    for (int round = rounds.size() - 1; round >= 0; round--) {
      for (Edit edit : rounds.get(round)) {
        before = edit.start() < before ? Math.max(edit.start(), before - edit.growth()) : before;
      }
    }
    places.add(new Place(before, now, note));
  }

  void follow(List<Edit> edits) {
    for (int i = edits.size() - 1; i >= 0; i--) {
      Edit edit = edits.get(i);
      places.replaceAll(place -> new Place(place.before, edit.move(place.after), place.note));
    }
  }

  ArrayNode json(Text before, Text after) {
    ArrayNode list = Json.array();
    for (Place place : inOrder()) {
      list.addObject()
          .put("line", before.lineAt(place.before))
          .put("formattedLine", after.lineAt(place.after))
          .put("reason", place.note.reason());
    }
    return list;
  }

  /** An editor may format at every save, so it hears of each reason in a file once. */
  void show(Editor editor, HostFile host, Text after) {
    List<String> lines =
        inOrder().stream()
            .filter(place -> place.note.isNews())
            .filter(place -> editor.isNewSubject(host.uri() + " " + place.note.reason()))
            .map(
                place ->
                    "Line %d: %s".formatted(after.lineAt(place.after) + 1, place.note.reason()))
            .toList();
    if (!lines.isEmpty()) {
      editor.show(
          Editor.Severity.INFO,
          "Some code in %s was left as it is. %s"
              .formatted(Uris.fileName(host.uri()), String.join(" ", lines)));
    }
  }

  private List<Place> inOrder() {
    return places.stream().sorted(Comparator.comparingInt(Place::before)).toList();
  }
}
