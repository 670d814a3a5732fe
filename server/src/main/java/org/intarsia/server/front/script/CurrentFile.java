package org.intarsia.server.front.script;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Optional;
import org.intarsia.mapping.Span;
import org.jspecify.annotations.Nullable;

/** Knows which file a step acts on, and gives the parameters that name a place in it. */
final class CurrentFile {
  private final ScriptedEditor editor;
  private @Nullable Buffer lastOpened;

  CurrentFile(ScriptedEditor editor) {
    this.editor = editor;
  }

  void moveTo(Buffer document) {
    lastOpened = document;
  }

  /** The file that a step names, or else the one last opened. */
  Buffer document(Step step) {
    Optional<YamlValue> name = step.file();
    if (name.isPresent()) {
      Workspace workspace = editor.workspace();
      String problem =
          "there is no file %s in %s; list it under `files:`, or open it with `text:`"
              .formatted(name.get().text(), workspace.folder());
      return workspace.named(name.get().text()).orElseThrow(() -> name.get().error(problem));
    }
    if (lastOpened == null) {
      throw step.source().error("no file is open; add an `open` step before this one");
    }
    return lastOpened;
  }

  /** For a step that can do without a file. */
  Optional<String> uri(Step step) {
    return lastOpened == null && step.file().isEmpty()
        ? Optional.empty()
        : Optional.of(document(step).uri());
  }

  Span span(Step step, YamlValue place) {
    return Locator.parse(place).in(document(step));
  }

  /** The parameters that name the step's file, and its range if it has one. */
  ObjectNode about(Step step) {
    Buffer document = document(step);
    ObjectNode params = ScriptedEditor.about(document);
    step.option("over")
        .ifPresent(
            over -> params.set("range", document.range(span(step, over), editor.encoding())));
    return params;
  }

  /** The same, with the position that follows the step's verb. */
  ObjectNode at(Step step) {
    return at(step, step.argument());
  }

  ObjectNode at(Step step, YamlValue place) {
    return about(step)
        .set("position", document(step).position(span(step, place).start(), editor.encoding()));
  }
}
