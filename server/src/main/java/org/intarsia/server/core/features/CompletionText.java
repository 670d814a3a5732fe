package org.intarsia.server.core.features;

import java.util.List;
import java.util.Optional;
import org.intarsia.mapping.Edit;
import org.intarsia.mapping.EditRefusedException;
import org.intarsia.mapping.HostEdit;
import org.intarsia.mapping.Text;
import org.intarsia.server.core.documents.View;
import org.intarsia.server.core.editor.EditorCapabilities;

/** Writes the text of a completion that cannot go into the host as it is. */
final class CompletionText {
  static final int AS_IS = 1;
  static final int ADJUSTED = 2;

  /** Each check parses the host, so a list with many such items loses the last of them. */
  private static final int MAX_CHECKS = 64;

  private final View view;
  private final boolean editorTakesModes;
  private int checks;

  CompletionText(View view, EditorCapabilities editor) {
    this.view = view;
    this.editorTakesModes =
        editor.has("/textDocument/completion/completionItem/insertTextModeSupport");
  }

  boolean editorTakesModes() {
    return editorTakesModes;
  }

  /**
   * The edit of the host, to be inserted as it is where the editor can be told so.
   *
   * @param mode how the child means the indentation of later lines
   * @param editorAdjusts whether an editor that cannot be told adds the line's indentation itself
   */
  Optional<Edit> write(Edit inDocument, int mode, boolean editorAdjusts) {
    String text = inDocument.text().replace("\r\n", "\n");
    if (mode == ADJUSTED) {
      text = text.replace("\n", "\n" + indentation(view.text(), inDocument.start()));
    }
    boolean risky = view.document().partAt(inDocument.span()).node().mayBeEndedBy(text);
    if (risky && ++checks > MAX_CHECKS) {
      return Optional.empty();
    }
    try {
      HostEdit edit =
          view.snapshot().edit().addWhole(view.document(), new Edit(inDocument.span(), text));
      List<Edit> edits = risky ? edit.checked(view.host()::parse) : edit.unchecked();
      return edits.stream()
          .findFirst()
          .map(each -> !editorTakesModes && editorAdjusts ? dedented(each) : each);
    } catch (EditRefusedException e) {
      return Optional.empty();
    }
  }

  private Edit dedented(Edit edit) {
    String added = indentation(view.snapshot().text(), edit.start());
    return new Edit(edit.span(), edit.text().replace("\n" + added, "\n"));
  }

  private static String indentation(Text text, int offset) {
    String before = text.content().substring(text.lineStart(text.lineAt(offset)), offset);
    return before.substring(0, before.length() - before.stripLeading().length());
  }
}
