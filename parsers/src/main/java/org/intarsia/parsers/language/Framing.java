package org.intarsia.parsers.language;

import java.util.List;
import org.intarsia.mapping.Edit;

/**
 * One reading of a block: the form in which a server is shown it.
 *
 * @param before with {@code after}, the text around it that makes a fragment whole
 * @param edits stand-ins for its placeholders, and the text around single parts of it, in order
 */
public record Framing(String before, String after, List<Edit> edits) {
  public static final Framing AS_WRITTEN = inside("", "");

  static Framing inside(String before, String after) {
    return new Framing(before, after, List.of());
  }

  /** Whether what the block declares is hidden by the text around it. */
  public boolean wraps() {
    return !before.isEmpty() || !after.isEmpty();
  }

  public String applyTo(String code) {
    return before + Edit.apply(code, edits) + after;
  }

  /** Where an offset in the code with its edits is in the code as it is written. */
  public int toWritten(int edited) {
    int growth = 0;
    for (Edit edit : edits) {
      if (edited < edit.start() + growth + edit.text().length()) {
        return Math.min(edited - growth, edit.start());
      }
      growth += edit.growth();
    }
    return edited - growth;
  }
}
