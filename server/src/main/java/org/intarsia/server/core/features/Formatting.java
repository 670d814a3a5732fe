package org.intarsia.server.core.features;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.intarsia.child.json.Json;
import org.intarsia.child.json.RawJson;
import org.intarsia.child.rpc.RpcException;
import org.intarsia.mapping.Edit;
import org.intarsia.mapping.EditRefusedException;
import org.intarsia.mapping.HostEdit;
import org.intarsia.mapping.MinimalDiff;
import org.intarsia.mapping.RegionNode;
import org.intarsia.mapping.Span;
import org.intarsia.mapping.Text;
import org.intarsia.server.core.documents.Snapshot;
import org.intarsia.server.core.editor.Editor;
import org.intarsia.server.core.editor.Request;
import org.intarsia.server.core.remap.TextEdits;

/**
 * Carries out one formatting request, in rounds: the deepest regions first and the file itself
 * last.
 */
public final class Formatting {
  /**
   * As {@code textDocument/formatting}, with the {@code failures} and what was {@code leftAlone}
   * beside the {@code edits}.
   */
  public static final String WITH_FAILURES = "intarsia/formatting";

  private final Request request;
  private final Snapshot snapshot;
  private final Editor editor;
  private final FormattingRound.Context context;
  private final List<List<Edit>> rounds = new ArrayList<>();
  private final List<RuntimeException> problems = new ArrayList<>();
  private final UnformattedPlaces leftAlone = new UnformattedPlaces();
  private Text text;
  private RegionNode root;
  private Span selection;

  Formatting(FormattingRound.Context context, Span selection) {
    this.context = context;
    this.request = context.request();
    this.snapshot = context.snapshot();
    this.editor = context.editor();
    this.text = snapshot.text();
    this.root = snapshot.root();
    this.selection = selection;
  }

  void start() {
    round(root.descendants().stream().mapToInt(RegionNode::depth).max().orElse(0));
  }

  private void round(int depth) {
    if (depth < 0) {
      finish();
      return;
    }
    new FormattingRound(context, text, root, selection)
        .start(
            depth,
            outcomes -> {
              apply(outcomes);
              round(depth - 1);
            });
  }

  /** A region whose edit is refused stays as it is, and the others are formatted all the same. */
  private void apply(List<FormatOutcome> outcomes) {
    outcomes.stream().map(FormatOutcome::error).filter(Objects::nonNull).forEach(problems::add);
    outcomes.forEach(outcome -> leftAlone.note(outcome, rounds));
    List<Edit> edits;
    try {
      edits = checked(outcomes);
    } catch (EditRefusedException e) {
      edits = checked(outcomes.stream().filter(this::isSafeAlone).toList());
    }
    if (!edits.isEmpty()) {
      rounds.add(edits);
      leftAlone.follow(edits);
      for (int i = edits.size() - 1; i >= 0; i--) {
        Edit edit = edits.get(i);
        int start =
            selection.start() <= edit.start() ? selection.start() : edit.move(selection.start());
        selection = new Span(start, Math.max(start, edit.move(selection.end())));
      }
      text = Text.of(Edit.apply(text.content(), edits));
      root = snapshot.host().parse(text.content());
    }
  }

  private boolean isSafeAlone(FormatOutcome outcome) {
    try {
      return !checked(List.of(outcome)).isEmpty();
    } catch (EditRefusedException e) {
      problems.add(e);
      return false;
    }
  }

  private List<Edit> checked(List<FormatOutcome> outcomes) {
    HostEdit edit = new HostEdit(text, root);
    outcomes.forEach(outcome -> edit.add(outcome.document(), outcome.edits()));
    // A formatter may take away a last line break that the host then has to put back.
    return edit.checked(snapshot.host()::parse).stream()
        .filter(each -> !each.trimmed(text.content()).isEmpty())
        .toList();
  }

  private void finish() {
    if (snapshot.host().snapshot().revision() != snapshot.revision()) {
      throw Request.changedMeanwhile();
    }
    List<String> failures = new ArrayList<>();
    for (RuntimeException problem : problems) {
      boolean isVerdict =
          problem instanceof RpcException error && FormatOutcome.blamesTheCode(error);
      if (rounds.isEmpty() && (!isVerdict || snapshot.virtualViews().isEmpty())) {
        throw problem;
      }
      if (!isVerdict) {
        failures.add(
            "Some embedded code was left as it is. "
                + (problem instanceof EditRefusedException refused
                    ? Request.refusal(refused)
                    : problem.getMessage()));
      }
    }
    List<Edit> edits =
        rounds.size() == 1
            ? rounds.get(0)
            : MinimalDiff.between(snapshot.text().content(), text.content());
    JsonNode answer = TextEdits.json(edits, snapshot.text(), editor.capabilities());
    if (request.method().equals(WITH_FAILURES)) {
      ObjectNode report = Json.object("edits", answer);
      failures.stream().distinct().forEach(report.putArray("failures")::add);
      answer = report.set("leftAlone", leftAlone.json(snapshot.text(), text));
    } else if (!failures.isEmpty()) {
      editor.show(Editor.Severity.WARNING, failures.get(0));
    } else {
      leftAlone.show(editor, snapshot.host(), text);
    }
    request.succeed(RawJson.of(answer));
  }
}
