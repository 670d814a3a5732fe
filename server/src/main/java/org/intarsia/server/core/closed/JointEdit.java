package org.intarsia.server.core.closed;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.NullNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import org.intarsia.child.json.Json;
import org.intarsia.mapping.Edit;
import org.intarsia.mapping.EditRefusedException;
import org.intarsia.mapping.HostEdit;
import org.intarsia.server.core.documents.HostFile;
import org.intarsia.server.core.documents.Snapshot;
import org.intarsia.server.core.editor.Request;
import org.intarsia.server.core.remap.TextEdits;
import org.intarsia.server.files.FileStamp;
import org.intarsia.server.files.Range;
import org.intarsia.server.files.Uris;
import org.jspecify.annotations.Nullable;

/** One workspace edit that is made of the edits of children and of those for examples. */
final class JointEdit {
  private final Inquiry inquiry;
  private final PageSearch search;
  private final Map<String, FileEdits> byKey = new LinkedHashMap<>();
  private final List<JsonNode> operations = new ArrayList<>();
  private final ObjectNode annotations = Json.object();
  private boolean hasExamples;

  /** The edits of one file, by their ranges. */
  private record FileEdits(JsonNode document, Map<Range, JsonNode> edits) {
    String uri() {
      return document.path("uri").asText();
    }
  }

  JointEdit(Inquiry inquiry) {
    this.inquiry = inquiry;
    this.search = new PageSearch(inquiry);
  }

  /**
   * Takes a child's edit, less what it has for pages of history and for places that have an edit.
   */
  void add(JsonNode edit) {
    edit.path("changes").forEachEntry((uri, edits) -> addAll(Json.object().put("uri", uri), edits));
    for (JsonNode change : edit.path("documentChanges")) {
      if (!change.has("kind")) {
        addAll(change.path("textDocument"), change.path("edits"));
      } else if (!operations.contains(change)) {
        operations.add(change);
      }
    }
    annotations.setAll(Json.copyOf(edit.path("changeAnnotations")));
  }

  boolean hasExamples() {
    return hasExamples;
  }

  /** The new text of each place. */
  Map<Place, String> texts() {
    Map<Place, String> texts = new LinkedHashMap<>();
    byKey
        .values()
        .forEach(
            file ->
                file.edits.forEach(
                    (range, edit) ->
                        texts.put(new Place(file.uri(), range), edit.path("newText").asText())));
    return texts;
  }

  /** Gives a place that has an edit another text. */
  void replace(Place place, String text) {
    requireNonNull(byKey.get(Uris.key(place.uri())))
        .edits
        .computeIfPresent(place.range(), (any, edit) -> Json.copyOf(edit).put("newText", text));
  }

  /** Takes the edits of one page's documents, in place of a child's for the same mentions. */
  void addExamples(Map<Mention, Edit> edits) {
    hasExamples = true;
    Mention first = edits.keySet().iterator().next();
    Snapshot page = first.view().snapshot();
    Workspace workspace = inquiry.workspace();
    HostEdit whole = page.edit();
    edits.forEach(
        (mention, edit) -> {
          try {
            whole.add(mention.view().document(), List.of(edit));
          } catch (EditRefusedException e) {
            throw refusal(mention.place(), e.getMessage());
          }
        });
    List<Edit> inHost;
    try {
      inHost = workspace.loop().read(() -> whole.checked(page.host()::parse));
    } catch (EditRefusedException e) {
      throw refusal(first.place(), e.getMessage());
    }
    ObjectNode document = Json.object().put("uri", page.host().uri());
    workspace
        .loop()
        .read(
            () -> {
              if (!page.host().snapshot().text().content().equals(page.text().content())) {
                throw Request.changedMeanwhile();
              }
              return page.host().version();
            })
        .ifPresent(version -> document.put("version", version));
    FileEdits file = fileOf(document);
    for (Mention mention : edits.keySet()) {
      file.edits
          .keySet()
          .removeIf(
              range ->
                  range.start().line() == range.end().line()
                      && range
                          .in(page.text(), workspace.encoding())
                          .touches(mention.place().range().in(page.text(), workspace.encoding())));
    }
    for (JsonNode edit : TextEdits.json(inHost, page.text(), workspace.editor().capabilities())) {
      Range range = Range.parse(edit.path("range")).orElseThrow();
      if (file.edits.keySet().stream()
          .anyMatch(
              other ->
                  other
                      .in(page.text(), workspace.encoding())
                      .overlaps(range.in(page.text(), workspace.encoding())))) {
        throw refusal(
            new Place(file.uri(), range), "its server rewrites the text around that example");
      }
      file.edits.put(range, edit);
    }
  }

  /** The edit, unless a file of it cannot be written or has changed since it was read. */
  JsonNode checked(Map<Path, FileStamp> stamps) {
    Workspace workspace = inquiry.workspace();
    byKey.values().removeIf(file -> file.edits.isEmpty());
    for (FileEdits file : byKey.values()) {
      Place first = new Place(file.uri(), file.edits.keySet().iterator().next());
      OptionalInt version =
          workspace
              .loop()
              .read(
                  () ->
                      workspace
                          .documents()
                          .known(file.uri())
                          .map(HostFile::version)
                          .orElse(OptionalInt.empty()));
      Path path = Uris.path(file.uri()).filter(any -> version.isEmpty()).orElse(null);
      JsonNode asked = file.document.path("version");
      if ((asked.isInt() && !version.equals(OptionalInt.of(asked.asInt())))
          || (path != null
              && stamps.containsKey(path)
              && !FileStamp.of(path).equals(stamps.get(path)))) {
        throw refusal(first, "the file has changed in the meantime; try again");
      }
      if (path != null && !Files.isWritable(path)) {
        throw refusal(first, "the file is read-only");
      }
    }
    return byKey.isEmpty() && operations.isEmpty() ? NullNode.getInstance() : json();
  }

  private JsonNode json() {
    ObjectNode result = Json.object();
    boolean isVersioned =
        !operations.isEmpty()
            || inquiry
                .workspace()
                .editor()
                .capabilities()
                .has("/workspace/workspaceEdit/documentChanges");
    for (FileEdits file : byKey.values()) {
      ArrayNode edits = Json.array(List.copyOf(file.edits.values()));
      if (isVersioned) {
        result
            .withArrayProperty("documentChanges")
            .add(
                Json.object(
                        "textDocument",
                        Json.object().putNull("version").setAll(Json.copyOf(file.document)))
                    .set("edits", edits));
      } else {
        result.withObjectProperty("changes").set(file.uri(), edits);
      }
    }
    // The edits name their files as they are before any is moved.
    operations.forEach(operation -> result.withArrayProperty("documentChanges").add(operation));
    return annotations.isEmpty() ? result : result.set("changeAnnotations", annotations);
  }

  private void addAll(JsonNode document, JsonNode edits) {
    if (!search.isLeftOut(document.path("uri").asText())) {
      FileEdits file = fileOf(document);
      edits.forEach(
          edit ->
              Range.parse(edit.path("range"))
                  .ifPresent(range -> file.edits.putIfAbsent(range, edit)));
    }
  }

  private FileEdits fileOf(JsonNode document) {
    return byKey.computeIfAbsent(
        Uris.key(document.path("uri").asText()),
        any -> new FileEdits(document, new LinkedHashMap<>()));
  }

  private static EditRefusedException refusal(Place place, @Nullable String reason) {
    return new EditRefusedException(place.label() + " cannot be changed, since " + reason);
  }
}
