package org.intarsia.server.core.features;

import com.fasterxml.jackson.databind.node.ArrayNode;
import java.util.List;
import org.intarsia.child.json.Json;
import org.intarsia.child.json.RawJson;
import org.intarsia.mapping.Edit;
import org.intarsia.mapping.EditRefusedException;
import org.intarsia.mapping.Feature;
import org.intarsia.mapping.MinimalDiff;
import org.intarsia.parsers.meaning.MeaningGuard;
import org.intarsia.parsers.meaning.OptOuts;
import org.intarsia.parsers.meaning.PartEdits;
import org.intarsia.server.core.children.Children;
import org.intarsia.server.core.children.Responder;
import org.intarsia.server.core.documents.View;
import org.intarsia.server.core.editor.Request;
import org.intarsia.server.core.remap.DiskReads;
import org.intarsia.server.core.remap.TextEdits;
import org.intarsia.server.core.routing.Replies;
import org.intarsia.server.core.routing.Reply;

/**
 * Merges the edits of {@code onTypeFormatting} and {@code willSaveWaitUntil}, under the same guards
 * as any formatting.
 */
record FormattingWhileTyping(Children children, DiskReads disk) {

  /** The edits of the first responder that has any. No one asked, so a refusal is silent. */
  RawJson onKey(Replies replies) {
    requireUnchanged(replies);
    try {
      return replies.all().isEmpty() ? RawJson.NULL : RawJson.of(editsOf(replies.all().get(0)));
    } catch (EditRefusedException e) {
      return RawJson.NULL;
    }
  }

  /** The edits of the first responder, for all the documents that it has. */
  RawJson beforeSave(Replies replies) {
    requireUnchanged(replies);
    ArrayNode all = Json.array();
    replies.ofFirstResponder().forEach(reply -> all.addAll(editsOf(reply)));
    return RawJson.of(all);
  }

  private ArrayNode editsOf(Reply reply) {
    View view = reply.translation().view().orElseThrow();
    Responder child = reply.routed().to();
    if (!child.needsFormatGuards()) {
      return TextEdits.checked(reply.json().tree(), reply.translation());
    }
    if (!(new FormatterChoice(view.host(), children, disk).of(view.document().first())
            instanceof FormatterChoice.Servers servers)
        || servers.candidates().stream().noneMatch(child::equals)) {
      return Json.array();
    }

    return TextEdits.checked(
        reply.json().tree(), reply.translation(), edits -> guarded(edits, view, child));
  }

  private static List<Edit> guarded(List<Edit> edits, View view, Responder by) {
    OptOuts optOuts = new OptOuts();
    return PartEdits.revised(
        view.document(),
        edits,
        (part, own) -> {
          if (!part.own()
              || !part.node().region().allows(Feature.FORMATTING)
              || optOuts.covers(part.node())) {
            return List.of();
          }
          String before = part.span().in(view.text().content());
          String after = Edit.apply(before, own);
          MeaningGuard guard = MeaningGuard.of(view.document(), part);
          String safe = FormatOutcome.verdictOn(after, guard, by.spec()).text();
          return safe.equals(after) ? own : MinimalDiff.between(before, safe);
        });
  }

  /** Bare edits carry no version, so the editor could not tell that they are for an older text. */
  private static void requireUnchanged(Replies replies) {
    if (replies.all().stream().anyMatch(reply -> reply.translation().isOutdated())) {
      throw Request.changedMeanwhile();
    }
  }
}
