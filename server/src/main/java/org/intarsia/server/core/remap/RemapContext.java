package org.intarsia.server.core.remap;

import java.util.function.Supplier;
import org.intarsia.child.rpc.Response;
import org.intarsia.mapping.Feature;
import org.intarsia.server.core.children.Responder;
import org.intarsia.server.core.documents.Documents;
import org.intarsia.server.core.editor.EditorCapabilities;
import org.intarsia.server.core.editor.Request;

/** The parts of a session that mapping needs. It makes the {@link Translation} for each message. */
public record RemapContext(
    Documents documents, EditorCapabilities editor, ItemOrigins origins, DiskReads disk) {
  /** For a message that a child sends by itself, about the documents as they are now. */
  public Translation now(Responder from, Feature use) {
    return asOf(documents.revision(), from, use);
  }

  /** Answers a request with the result of a mapping, which may read the disk. */
  public void answer(Request request, Supplier<Response> mapping) {
    disk.map(request, mapping, request::end);
  }

  /** For the answer to a request that was sent at a revision. */
  public Translation asOf(long revision, Responder from, Feature use) {
    return new Translation(new Translation.Context(this, from, from.encoding(), use, revision));
  }
}
