package org.intarsia.server.core.documents;

import org.intarsia.mapping.Edit;
import org.jspecify.annotations.Nullable;

/**
 * The edits made to a file since one of its versions, by which an old offset is moved to the
 * present. It links forward only and holds no text, so it is freed when the last request that needs
 * it is done.
 */
final class EditHistory {
  private record Step(int start, int end, int newLength, EditHistory next) {
    int move(int offset) {
      return offset >= end
          ? offset + newLength - (end - start)
          : Math.min(offset, start + newLength);
    }
  }

  private @Nullable Step step;

  EditHistory after(Edit edit) {
    EditHistory next = new EditHistory();
    step = new Step(edit.start(), edit.end(), edit.text().length(), next);
    return next;
  }

  int follow(int offset) {
    int moved = offset;
    for (Step next = step; next != null; next = next.next.step) {
      moved = next.move(moved);
    }
    return moved;
  }
}
