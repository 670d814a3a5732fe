package org.intarsia.server.core.remap;

import java.util.Optional;
import org.intarsia.child.json.Json;
import org.intarsia.child.json.JsonOut;
import org.intarsia.child.json.RawJson;
import org.intarsia.server.core.children.Capability;
import org.intarsia.server.core.children.Responder;
import org.intarsia.server.files.Range;

/** The shapes of LSP's values. */
public final class Shapes {
  /** The one command that the editor is given for all those of children. */
  public static final String RUN = "intarsia.run";

  public static final Capability COMMANDS =
      Capability.of("executeCommandProvider", "workspace/executeCommand", "");

  public static final Shape AS_IS = Shape.whole((value, translation) -> Optional.of(value));

  public static final Shape DROPPED = Shape.whole((value, translation) -> Optional.empty());

  public static final Shape RANGE =
      (in, out, translation) -> {
        Optional<Range> mapped = translation.range(Range.read(in));
        mapped.ifPresent(range -> range.write(out));
        return mapped.isPresent();
      };

  public static final Shape POSITION =
      (in, out, translation) -> {
        Optional<Range> mapped = translation.range(Range.at(Range.readPosition(in)));
        mapped.ifPresent(range -> Range.write(range.start(), out));
        return mapped.isPresent();
      };

  /** A range that the value can do without, and that some children send as null. */
  public static final Shape OPTIONAL_RANGE = Shape.whole(RANGE::map);

  private static final Shape DOCUMENT_URI =
      Shape.whole(
          (uri, translation) ->
              translation
                  .in(uri.asString())
                  .map(there -> new JsonOut().value(there.editorUri()).done()));

  public static final Shape LOCATION =
      object().needs("uri", DOCUMENT_URI).needs("range", RANGE).locatedBy("uri");

  /** Less its origin, which is in the document that was asked about. */
  public static final Shape LINK_TARGET =
      object()
          .needs("targetUri", DOCUMENT_URI)
          .needs("targetRange", RANGE)
          .needs("targetSelectionRange", RANGE)
          .locatedBy("targetUri");

  public static final Shape TEXT_EDITS =
      Shape.whole(
          (edits, translation) ->
              Optional.of(RawJson.of(TextEdits.checked(edits.tree(), translation))));

  public static final Shape TEXT_EDIT =
      Shape.whole(
          (edit, translation) -> TextEdits.single(edit.tree(), translation).map(RawJson::of));

  public static final Shape COMMAND = Shape.whole(Shapes::command);

  /** For what the protocol does not describe. */
  public static final Shape UNKNOWN =
      Shape.whole(
          (value, translation) ->
              UntypedMapping.toEditor(value.tree(), translation).map(RawJson::of));

  public static final Shape RELATED_INFORMATION = object().needs("location", LOCATION).list();

  public static final Shape DIAGNOSTIC =
      ranged().may("relatedInformation", RELATED_INFORMATION).may("data", DROPPED);

  public static final Shape CODE_ACTION = Shape.whole(Shapes::codeAction);
  public static final Shape CODE_LENS = ranged().may("command", COMMAND).ticketed();

  public static final Shape LINK = ranged().ticketed();

  public static final Shape INLAY_HINT =
      object()
          .needs("position", POSITION)
          .may("textEdits", TEXT_EDITS)
          .may("label", object().may("location", LOCATION).may("command", COMMAND).list())
          .ticketed();

  public static final Shape COLOR_PRESENTATION =
      object().needs("textEdit", TEXT_EDIT).may("additionalTextEdits", TEXT_EDITS);

  public static final Shape LINKED_RANGES = object().needs("ranges", RANGE.list());

  public static final Shape WORKSPACE_SYMBOL = object().needs("location", LOCATION).ticketed();

  public static final Shape HIERARCHY_ITEM =
      ranged()
          .needs("uri", DOCUMENT_URI)
          .needs("selectionRange", RANGE)
          .ticketed()
          .locatedBy("uri");

  public static final Shape INCOMING_CALL =
      object()
          .needs("from", HIERARCHY_ITEM)
          .needs("fromRanges", RANGE.list())
          .locatedBy("from", "uri");

  public static final Shape OUTGOING_CALL =
      object().needs("to", HIERARCHY_ITEM).needs("fromRanges", RANGE.list());

  /** A bare range, a range with a placeholder, or a wish for the editor's own behaviour. */
  public static final Shape RENAME_TARGET =
      Shape.whole(
          (value, translation) ->
              (value.get("start").isObject() ? RANGE : ranged()).map(value, translation));

  private Shapes() {}

  public static ObjectShape object() {
    return new ObjectShape();
  }

  public static ObjectShape ranged() {
    return object().needs("range", RANGE);
  }

  public static boolean offersCommand(Responder responder, String name) {
    return responder
        .offers(COMMANDS, null)
        .filter(options -> Json.strings(options.path("commands")).contains(name))
        .isPresent();
  }

  /** A command that sends an item back to where it came from. */
  public static RawJson run(RawJson item, Translation translation) {
    JsonOut out = new JsonOut().open('{').key("title").value(item.get("title").asString());
    out.key("command").value(RUN).key("arguments").open('[').value(translation.ticket(item));
    return out.close(']').close('}').done();
  }

  private static Optional<RawJson> codeAction(RawJson action, Translation translation) {
    WorkspaceEdit.Purpose purpose = WorkspaceEdit.Purpose.ofAction(action.get("kind").asString());
    Shape edit =
        Shape.whole(
            (value, about) ->
                Optional.of(WorkspaceEdit.mapped(value.tree(), about, purpose)).map(RawJson::of));
    return object()
        .may("diagnostics", DIAGNOSTIC.list())
        .needs("edit", edit)
        .may("command", COMMAND)
        .ticketed()
        .map(action, translation);
  }

  /** A command that the child does not offer is the editor's own, such as showing references. */
  private static Optional<RawJson> command(RawJson command, Translation translation) {
    return offersCommand(translation.from(), command.get("command").asString())
        ? Optional.of(run(command, translation))
        : UNKNOWN.map(command, translation);
  }
}
