package org.intarsia.server.core.routing;

import java.util.Comparator;
import java.util.List;
import org.intarsia.server.core.editor.EditorCapabilities;
import org.intarsia.server.core.editor.Request;

/**
 * What came back for a request.
 *
 * @param all the highest priority first, and within that in source order
 * @param asked how many questions were sent
 * @param complete whether everyone answered in time
 */
public record Replies(
    Request request, EditorCapabilities editor, List<Reply> all, int asked, boolean complete) {
  /** The same, but those of an inner region before those of the region around it. */
  public List<Reply> innermostFirst() {
    return all.stream().sorted(Comparator.comparingInt(Reply::depth).reversed()).toList();
  }

  /** Those of the one responder that comes first. */
  public List<Reply> ofFirstResponder() {
    return all.stream()
        .filter(each -> each.routed().to().equals(all.get(0).routed().to()))
        .toList();
  }
}
