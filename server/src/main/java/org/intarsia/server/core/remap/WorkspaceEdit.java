package org.intarsia.server.core.remap;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Stream;
import org.intarsia.child.json.Json;
import org.intarsia.mapping.Edit;
import org.intarsia.mapping.EditRefusedException;
import org.intarsia.mapping.HostEdit;
import org.intarsia.mapping.Text;
import org.intarsia.parsers.lexing.Lines;
import org.intarsia.parsers.meaning.ActionGuard;
import org.intarsia.server.core.documents.Documents;
import org.intarsia.server.core.documents.Snapshot;
import org.intarsia.server.core.documents.View;
import org.intarsia.server.core.editor.EditorCapabilities;
import org.intarsia.server.files.Uris;

/**
 * Gathers children's workspace edits into one for the editor. If any part cannot be made safely,
 * the whole is refused: half a rename is worse than none.
 */
public final class WorkspaceEdit {
  /** What an edit is for, which decides how it is guarded. */
  public enum Purpose {
    /** It has been asked of every document that holds the name. */
    RENAME,
    ACTION,
    /** An action on a whole file, which an editor may run at each save with no one looking. */
    CLEAN_UP;

    public static Purpose ofAction(String kind) {
      return kind.equals("source") || kind.startsWith("source.") ? CLEAN_UP : ACTION;
    }
  }

  private record DocumentEdits(Translation translation, JsonNode edits) {}

  /** The edits of one file, or else an operation on a file. */
  private record Step(List<DocumentEdits> parts, JsonNode operation) {}

  private final EditorCapabilities editor;
  private final Purpose purpose;
  private final List<Step> steps = new ArrayList<>();
  private final Map<String, Step> editsByFile = new HashMap<>();
  private final ObjectNode annotations = Json.object();

  /** One edit of one child, as the editor is to have it. */
  public static ObjectNode mapped(JsonNode edit, Translation from, Purpose purpose) {
    return new WorkspaceEdit(from.editor(), purpose).add(edit, from).json();
  }

  public WorkspaceEdit(EditorCapabilities editor, Purpose purpose) {
    this.purpose = purpose;
    this.editor = editor;
  }

  public WorkspaceEdit add(JsonNode edit, Translation from) {
    if (edit.path("documentChanges").isArray()) {
      for (JsonNode change : edit.path("documentChanges")) {
        if (change.has("kind")) {
          addOperation(change);
        } else {
          addEdits(change.path("textDocument"), change.path("edits"), from);
        }
      }
    } else {
      for (Map.Entry<String, JsonNode> file : edit.path("changes").properties()) {
        addEdits(Json.object().put("uri", file.getKey()), file.getValue(), from);
      }
    }
    annotations.setAll(Json.copyOf(edit.path("changeAnnotations")));
    return this;
  }

  private void addOperation(JsonNode operation) {
    String kind = operation.path("kind").asText();
    if (Stream.of("uri", "oldUri", "newUri")
        .anyMatch(key -> Documents.isVirtual(operation.path(key).asText()))) {
      throw new EditRefusedException("it would treat embedded code as a file");
    }
    if (!editor.lists("/workspace/workspaceEdit/resourceOperations", kind)) {
      throw new EditRefusedException("the editor cannot " + kind + " files");
    }
    if (!steps.contains(new Step(List.of(), operation))) {
      steps.add(new Step(List.of(), operation));
      // Later edits of a real file must stay after the operation.
      editsByFile
          .values()
          .removeIf(step -> step.parts.stream().noneMatch(part -> part.translation.isVirtual()));
    }
  }

  private void addEdits(JsonNode document, JsonNode edits, Translation from) {
    Translation there =
        from.in(document.path("uri").asText())
            .orElseThrow(
                () -> new EditRefusedException("the code that it changes is no longer there"));
    if (edits.isEmpty()) {
      return;
    }
    there.view().ifPresent(view -> requireCurrent(view, document.path("version"), there));
    String key = Uris.key(there.editorUri());
    if (!editsByFile.containsKey(key)) {
      Step step = new Step(new ArrayList<>(), MissingNode.getInstance());
      steps.add(step);
      editsByFile.put(key, step);
    }
    requireNonNull(editsByFile.get(key)).parts.add(new DocumentEdits(there, edits));
  }

  private static void requireCurrent(View view, JsonNode claimedVersion, Translation there) {
    String name = Uris.fileName(view.host().uri());
    OptionalInt version = there.from().versionOf(view.uri());
    boolean claimsOlder = claimedVersion.asInt() > 0 && claimedVersion.asInt() < version.orElse(0);
    if (there.isOutdated() || claimsOlder) {
      throw new EditRefusedException(name + " has changed in the meantime; try again");
    }
    boolean sawTheDisk = version.isEmpty() && view.isFile();
    if (sawTheDisk
        && !there.textOnDisk().map(Text::content).equals(Optional.of(view.text().content()))) {
      throw new EditRefusedException(
          name + " has changes that the server has not seen; save it first");
    }
  }

  public ObjectNode json() {
    boolean versioned =
        editor.has("/workspace/workspaceEdit/documentChanges")
            || steps.stream().anyMatch(step -> step.parts.isEmpty());
    ObjectNode result = Json.object();
    JsonNode changes = versioned ? result.putArray("documentChanges") : result.putObject("changes");
    for (Step step : steps) {
      if (changes instanceof ArrayNode list) {
        list.add(step.parts.isEmpty() ? step.operation : documentEdit(step.parts));
      } else {
        ((ObjectNode) changes).set(step.parts.get(0).translation.editorUri(), editsOf(step.parts));
      }
    }
    if (!annotations.isEmpty() && editor.has("/workspace/workspaceEdit/changeAnnotationSupport")) {
      result.set("changeAnnotations", annotations);
    }
    return result;
  }

  private JsonNode documentEdit(List<DocumentEdits> parts) {
    Translation first = parts.get(0).translation;
    ObjectNode document = Json.object().put("uri", first.editorUri()).putNull("version");
    first
        .view()
        .ifPresent(
            view -> view.host().version().ifPresent(version -> document.put("version", version)));
    return Json.object("textDocument", document).set("edits", editsOf(parts));
  }

  private ArrayNode editsOf(List<DocumentEdits> parts) {
    if (parts.stream().noneMatch(part -> part.translation.isVirtual())) {
      ArrayNode all = Json.array();
      Set<JsonNode> earlier = new HashSet<>();
      for (DocumentEdits part : parts) {
        List<JsonNode> fresh =
            TextEdits.direct(part.edits, part.translation)
                .valueStream()
                .filter(edit -> !earlier.contains(edit))
                .toList();
        all.addAll(fresh);
        earlier.addAll(fresh);
      }
      return all;
    }
    Snapshot snapshot = parts.get(0).translation.view().orElseThrow().snapshot();
    HostEdit edit = snapshot.edit();
    EditAnnotations ids = new EditAnnotations();
    for (DocumentEdits part : parts) {
      View view = part.translation.view().orElseThrow();
      if (!view.snapshot().equals(snapshot)) {
        throw new EditRefusedException("the file has changed in the meantime; try again");
      }
      edit.add(view.document(), guarded(TextEdits.read(part.edits, part.translation), view));
      ids.add(part.edits, part.translation);
    }
    ActionGuard.requireNoMove(edit.editedTexts());
    ArrayNode edits = TextEdits.json(edit.checked(snapshot.host()::parse), snapshot.text(), editor);
    return ids.putOn(edits, snapshot.text(), editor.encoding());
  }

  /**
   * An import that Intarsia has put above the examples is made anew from the renamed source. The
   * prelude of the config is not, and an alias would have to stay.
   */
  private static boolean followsByItself(Edit edit, View view) {
    String code = view.text().content();
    String line = code.substring(Lines.start(code, edit.start()), Lines.end(code, edit.start()));
    return edit.end() < view.document().parts().get(0).span().start()
        && !edit.text().contains(" as ")
        && !view.host().config().languages().get(view.language()).prelude().contains(line);
  }

  private List<Edit> guarded(List<Edit> edits, View view) {
    ActionGuard guard = new ActionGuard(view.document(), view.host().planner());
    return switch (view.isFile() ? Purpose.RENAME : purpose) {
      case RENAME ->
          view.isFile()
              ? edits
              : edits.stream().filter(edit -> !followsByItself(edit, view)).toList();
      case ACTION -> guard.chosen(edits);
      case CLEAN_UP -> guard.cleanUp(edits);
    };
  }
}
