package org.intarsia.server.core.features;

import java.util.List;
import org.intarsia.child.catalog.ServerSpec;
import org.intarsia.child.rpc.RpcException;
import org.intarsia.mapping.Edit;
import org.intarsia.mapping.EditRefusedException;
import org.intarsia.mapping.MinimalDiff;
import org.intarsia.mapping.VirtualDocument;
import org.intarsia.parsers.meaning.MeaningGuard;
import org.intarsia.parsers.meaning.Verdict;
import org.jspecify.annotations.Nullable;

/** The edits that format one document, or the reason why there are none. */
record FormatOutcome(
    VirtualDocument document,
    List<Edit> edits,
    @Nullable RuntimeException error,
    @Nullable Note note) {
  /**
   * Why some of the document stays as it is.
   *
   * @param offset in the document
   * @param isNews the user has no other way to learn it, as from a diagnostic
   */
  record Note(int offset, String reason, boolean isNews) {}

  private static final Note BROKEN = new Note(0, "It has a syntax error.", false);

  static FormatOutcome none(VirtualDocument document) {
    return new FormatOutcome(document, List.of(), null, null);
  }

  static FormatOutcome leftAlone(VirtualDocument document, Note note) {
    return new FormatOutcome(document, List.of(), null, note);
  }

  static FormatOutcome broken(VirtualDocument document) {
    return leftAlone(document, BROKEN);
  }

  static FormatOutcome failed(VirtualDocument document, RpcException error) {
    return new FormatOutcome(document, List.of(), error, blamesTheCode(error) ? BROKEN : null);
  }

  /** A formatter that fails on a block has most often found a syntax error in it. */
  static boolean blamesTheCode(RpcException error) {
    return error.code() != RpcException.REQUEST_FAILED && !error.asksToTryAgain();
  }

  /** As much of a formatter's edits as keeps what the code means. */
  static FormatOutcome guarded(
      VirtualDocument document, List<Edit> edits, ServerSpec by, String name) {
    // A file's own server would format it just so without Intarsia, unless it is known to do harm.
    if (edits.isEmpty()
        || (document.isFile() && by.habits().meaning() == ServerSpec.Meaning.UNKNOWN)) {
      return new FormatOutcome(document, edits, null, null);
    }
    String before = document.text().content();
    String after;
    try {
      after = Edit.apply(before, Edit.inOrder(edits));
    } catch (EditRefusedException e) {
      return new FormatOutcome(document, List.of(), e, null);
    }
    after = document.isFile() ? after : after.replace("\r\n", "\n");
    if (after.equals(before)) {
      return none(document);
    }
    Verdict verdict = verdictOn(after, MeaningGuard.of(document), by);
    Verdict.Objection objection = verdict.objection();
    return new FormatOutcome(
        document,
        verdict.text().equals(after) ? edits : MinimalDiff.between(before, verdict.text()),
        null,
        objection == null
            ? null
            : new Note(
                objection.offset(), "%s would %s.".formatted(name, objection.change()), true));
  }

  static Verdict verdictOn(String after, MeaningGuard guard, ServerSpec by) {
    return by.habits().meaning() == ServerSpec.Meaning.KEPT
        ? guard.rewriteOf(after)
        : guard.layoutOf(after);
  }
}
