package org.intarsia.server.remap;

import java.util.HashMap;
import org.intarsia.mapping.Feature;
import org.intarsia.server.children.Responder;
import org.intarsia.server.documents.Documents;
import org.intarsia.server.editor.EditorCapabilities;

/** What every translation of a session needs. */
public record Remapper(Documents documents, EditorCapabilities editor, Origins origins) {
  /** For a message that a child sends by itself, about the documents as they are now. */
  public Translation now(Responder from, Feature use) {
    return asOf(documents.revision(), from, use);
  }

  /** For the answer to a request that was sent at a revision. */
  public Translation asOf(long revision, Responder from, Feature use) {
    return new Translation(
        new Translation.Context(this, from, from.encoding(), use, revision, new HashMap<>()));
  }
}
