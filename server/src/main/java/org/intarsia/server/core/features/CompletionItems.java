package org.intarsia.server.core.features;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.function.Function;
import org.intarsia.child.json.Json;
import org.intarsia.child.json.JsonCursor;
import org.intarsia.child.json.JsonOut;
import org.intarsia.child.json.Keys;
import org.intarsia.child.json.RawJson;
import org.intarsia.child.json.Repeated;
import org.intarsia.mapping.Edit;
import org.intarsia.mapping.EditRefusedException;
import org.intarsia.mapping.RegionNode;
import org.intarsia.mapping.Span;
import org.intarsia.server.core.documents.NameScrubber;
import org.intarsia.server.core.documents.View;
import org.intarsia.server.core.remap.Shapes;
import org.intarsia.server.core.remap.TextEdits;
import org.intarsia.server.core.remap.Translation;
import org.intarsia.server.core.routing.Reply;
import org.intarsia.server.files.Range;
import org.jspecify.annotations.Nullable;

/**
 * Copies the items of one completion list in a single pass. Lists run to megabytes, so an item is
 * taken apart only if its text has to change.
 */
final class CompletionItems {
  private static final int SNIPPET = 2;
  private static final Keys MEMBERS =
      Keys.of(
          "label",
          "kind",
          "commitCharacters",
          "textEdit",
          "insertText",
          "textEditText",
          "insertTextFormat",
          "insertTextMode",
          "additionalTextEdits",
          "command",
          "data");
  private static final RawJson TEXT_EDIT = JsonOut.spelledKey("textEdit");
  private static final RawJson NEW_TEXT = JsonOut.spelledKey("newText");
  private static final RawJson DATA = JsonOut.spelledKey("data");
  private static final RawJson INSERT_TEXT = JsonOut.spelledKey("insertText");
  private static final RawJson FORMAT = JsonOut.spelledKey("insertTextFormat");
  private static final RawJson MODE = JsonOut.spelledKey("insertTextMode");
  private static final RawJson COMMAND = JsonOut.spelledKey("command");
  private static final RawJson COMMIT_CHARACTERS = JsonOut.spelledKey("commitCharacters");
  private static final Keys EDIT_MEMBERS = Keys.of("range", "insert", "replace", "newText");

  /** What to replace, in the child's terms. The two are equal unless the child tells them apart. */
  private final class Target {
    private final Range insert;
    private final Range replace;

    /** The members that give it in the editor's terms, or nothing if it has no place. */
    private final RawJson ranges;

    Target(Range insert, Range replace) {
      this.insert = insert;
      this.replace = replace;
      this.ranges = map(insert, replace);
    }
  }

  /** The members of an item that are written last, or looked at. */
  private static final class Item {
    private RawJson label = RawJson.MISSING;
    private RawJson kind = RawJson.MISSING;
    private RawJson newText = RawJson.MISSING;
    private RawJson insertText = RawJson.MISSING;
    private RawJson textEditText = RawJson.MISSING;
    private RawJson format = RawJson.MISSING;
    private RawJson mode = RawJson.MISSING;
    private RawJson extraEdits = RawJson.MISSING;
    private RawJson command = RawJson.MISSING;
    private RawJson commitCharacters = RawJson.MISSING;
    private @Nullable Target target;
  }

  private final Translation translation;
  private final View view;
  private final Span cursor;
  private final RegionNode region;
  private final CompletionText insertion;
  private final JsonOut out;
  private final RawJson defaults;
  private final boolean spellsOutDefaults;
  private final @Nullable Target defaultTarget;
  private final RawJson defaultFormat;
  private final RawJson defaultMode;
  private final RawJson defaultCommitCharacters;
  private final boolean editorTakesSnippets;
  private final boolean editorTakesTwoRanges;
  private final Repeated<Range> insertRanges = new Repeated<>(range -> Range.read(range.cursor()));
  private final Repeated<Range> replaceRanges = new Repeated<>(range -> Range.read(range.cursor()));
  private final Repeated<RawJson> data = new Repeated<>(Function.identity());
  private final Repeated<RawJson> commands;
  private @Nullable Target lastTarget;

  /**
   * The defaults are spelled out in each item if the list that the editor gets cannot have them.
   */
  CompletionItems(Reply reply, RawJson defaults, boolean spellsOutDefaults, JsonOut out) {
    this.translation = reply.translation();
    this.view = requireNonNull(reply.routed().view());
    this.cursor = requireNonNull(reply.routed().place());
    this.region = view.document().partAt(cursor).node();
    this.insertion = new CompletionText(view, translation.editor());
    this.out = out;
    this.defaults = defaults;
    this.spellsOutDefaults = spellsOutDefaults;
    this.defaultFormat = defaults.get("insertTextFormat");
    this.defaultMode = defaults.get("insertTextMode");
    this.defaultCommitCharacters = defaults.get("commitCharacters");
    String item = "/textDocument/completion/completionItem/";
    this.editorTakesSnippets = translation.editor().has(item + "snippetSupport");
    this.editorTakesTwoRanges = translation.editor().has(item + "insertReplaceSupport");
    RawJson editRange = defaults.get("editRange");
    this.defaultTarget = editRange.isAbsent() ? null : readEditRange(editRange);
    this.commands =
        new Repeated<>(command -> Shapes.COMMAND.map(command, translation).orElse(RawJson.MISSING));
  }

  private Target readEditRange(RawJson editRange) {
    boolean two = editRange.get("insert").isObject();
    return new Target(
        Range.read((two ? editRange.get("insert") : editRange).cursor()),
        Range.read((two ? editRange.get("replace") : editRange).cursor()));
  }

  /** The list's defaults for the editor. The data stays behind: each item has its ticket. */
  JsonNode mappedDefaults() {
    ObjectNode mapped = Json.copyOf(defaults.tree()).without(List.of("data", "editRange"));
    if (defaultTarget != null) {
      JsonNode ranges = RawJson.spelled("{" + defaultTarget.ranges + "}").tree();
      if (!ranges.isEmpty()) {
        mapped.set("editRange", ranges.has("range") ? ranges.path("range") : ranges);
      }
    }
    return mapped;
  }

  /** Copies each item that can be used here and that {@code isNew} by its label and kind. */
  void copy(RawJson items, BiPredicate<RawJson, RawJson> isNew) {
    JsonCursor in = items.cursor();
    if (!items.isArray() || !in.enter('[')) {
      return;
    }
    while (in.hasNext()) {
      int start = in.position();
      int before = out.length();
      if (!in.enter('{')) {
        in.skip();
        continue;
      }
      out.open('{');
      Item item = readMembers(in);
      if (isNew.test(item.label, item.kind) && writeText(item) && writeExtras(item)) {
        out.key(DATA).value(translation.ticket(in.since(start))).close('}');
      } else {
        out.truncate(before);
      }
    }
  }

  private Item readMembers(JsonCursor in) {
    Item item = new Item();
    while (in.hasNext()) {
      int start = in.position();
      switch (in.key(MEMBERS)) {
        case "textEdit" -> readEdit(in, item);
        case "insertText" -> item.insertText = in.value();
        case "textEditText" -> item.textEditText = in.value();
        case "insertTextFormat" -> item.format = in.value();
        case "insertTextMode" -> item.mode = in.value();
        case "additionalTextEdits" -> item.extraEdits = in.value();
        case "command" -> item.command = commands.read(in);
        case "data" -> data.read(in);
        case "label" -> item.label = copyMember(in, start);
        case "kind" -> item.kind = copyMember(in, start);
        case "commitCharacters" -> item.commitCharacters = copyMember(in, start);
        default -> copyMember(in, start);
      }
    }
    return item;
  }

  /** Gives the value of the member whose key began at {@code start}. */
  private RawJson copyMember(JsonCursor in, int start) {
    RawJson value = in.value();
    out.value(in.since(start));
    return value;
  }

  private void readEdit(JsonCursor in, Item item) {
    if (!in.enter('{')) {
      in.skip();
      return;
    }
    Range insert = null;
    Range replace = null;
    while (in.hasNext()) {
      switch (in.key(EDIT_MEMBERS)) {
        case "range", "insert" -> insert = insertRanges.read(in);
        case "replace" -> replace = replaceRanges.read(in);
        case "newText" -> item.newText = in.value();
        default -> in.skip();
      }
    }
    item.target = insert == null ? null : targetOf(insert, requireNonNullElse(replace, insert));
  }

  // A range that was spelled as the one before is the same object.
  @SuppressWarnings("ReferenceEquality")
  private Target targetOf(Range insert, Range replace) {
    if (lastTarget == null || lastTarget.insert != insert || lastTarget.replace != replace) {
      lastTarget = new Target(insert, replace);
    }
    return lastTarget;
  }

  private boolean writeText(Item item) {
    Target target = item.target != null ? item.target : defaultTarget;
    RawJson own =
        item.target != null ? item.newText : target != null ? item.textEditText : item.insertText;
    RawJson spelled = own.isAbsent() ? item.label : own;
    RawJson format = item.format.isAbsent() ? defaultFormat : item.format;
    RawJson mode = item.mode.isAbsent() ? defaultMode : item.mode;
    String text = spelled.asString();
    boolean isSnippet = format.asInt(1) == SNIPPET;
    if (NameScrubber.holdsMark(spelled) || NameScrubber.holdsMark(item.label)) {
      return false;
    }
    if (!region.takesAsIs(text) || region.mayBeEndedBy(text)) {
      return writeChanged(target, text, isSnippet, mode);
    }
    boolean reduces = isSnippet && !editorTakesSnippets;
    RawJson inserted = reduces ? new JsonOut().value(new Snippet(text).plain()).done() : spelled;
    if (target != null && target.ranges.isMissing()) {
      return false;
    }
    if (target != null && (item.target != null || spellsOutDefaults)) {
      out.key(TEXT_EDIT).open('{').value(target.ranges).key(NEW_TEXT).value(inserted).close('}');
    } else if (!own.isAbsent() || reduces) {
      out.key(target != null ? "textEditText" : "insertText").value(inserted);
    }
    if (target != null && !reduces) {
      put(INSERT_TEXT, item.insertText);
    }
    put(FORMAT, reduces ? RawJson.spelled("1") : spellsOutDefaults ? format : item.format);
    put(MODE, spellsOutDefaults ? mode : item.mode);
    return true;
  }

  private boolean writeChanged(
      @Nullable Target target, String text, boolean isSnippet, RawJson mode) {
    Snippet snippet = isSnippet ? new Snippet(text) : null;
    boolean staysSnippet = isSnippet && editorTakesSnippets;
    String literal = snippet == null ? text : staysSnippet ? snippet.masked() : snippet.plain();
    Span replaced =
        target == null ? wordBeforeCursor() : target.insert.in(view.text(), translation.encoding());
    int editorsMode =
        translation
            .editor()
            .at("/textDocument/completion/insertTextMode")
            .asInt(CompletionText.AS_IS);
    int meant = mode.asInt(isSnippet ? CompletionText.ADJUSTED : editorsMode);
    Edit edit =
        insertion
            .write(
                new Edit(replaced, literal),
                meant,
                staysSnippet || editorsMode == CompletionText.ADJUSTED)
            .orElse(null);
    if (edit == null) {
      return false;
    }
    Range.of(edit.span(), view.snapshot().text(), translation.editor().encoding())
        .write(out.key(TEXT_EDIT).open('{').key("range"));
    out.key(NEW_TEXT)
        .value(snippet != null && staysSnippet ? snippet.restore(edit.text()) : edit.text())
        .close('}');
    out.key(FORMAT).value(staysSnippet ? SNIPPET : 1);
    if (insertion.editorTakesModes()) {
      out.key(MODE).value(CompletionText.AS_IS);
    }
    return true;
  }

  private boolean writeExtras(Item item) {
    if (spellsOutDefaults && item.commitCharacters.isMissing()) {
      put(COMMIT_CHARACTERS, defaultCommitCharacters);
    }
    try {
      if (!item.extraEdits.isEmpty()) {
        out.key("additionalTextEdits")
            .value(TextEdits.quickly(item.extraEdits.tree(), translation));
      }
      put(COMMAND, item.command);
      return true;
    } catch (EditRefusedException e) {
      return false;
    }
  }

  private void put(RawJson key, RawJson value) {
    if (!value.isAbsent()) {
      out.key(key).value(value);
    }
  }

  private RawJson map(Range insertInChild, Range replaceInChild) {
    Range insert = translation.range(insertInChild).orElse(null);
    Range replace = translation.range(replaceInChild).orElse(insert);
    if (insert == null || replace == null) {
      return RawJson.MISSING;
    }
    JsonOut members = new JsonOut();
    boolean two = editorTakesTwoRanges && !insert.equals(replace);
    insert.write(members.key(two ? "insert" : "range"));
    if (two) {
      replace.write(members.key("replace"));
    }
    return members.done();
  }

  private Span wordBeforeCursor() {
    int start = cursor.start();
    int earliest = view.document().partAt(cursor).span().start();
    while (start > earliest
        && Character.isJavaIdentifierPart(view.text().content().charAt(start - 1))) {
      start--;
    }
    return new Span(start, cursor.start());
  }
}
