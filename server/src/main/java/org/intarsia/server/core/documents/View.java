package org.intarsia.server.core.documents;

import java.util.Optional;
import org.intarsia.mapping.Text;
import org.intarsia.mapping.VirtualDocument;

/**
 * A document as a child sees it: a virtual document under its URI, or the host file itself.
 *
 * @param uri it stays the same while the host is edited
 */
public record View(Snapshot snapshot, VirtualDocument document, String uri) {
  public HostFile host() {
    return snapshot.host();
  }

  public String language() {
    return document.language();
  }

  public Text text() {
    return document.text();
  }

  public boolean isFile() {
    return document.isFile();
  }

  /** How deep its regions lie in the host. */
  public int depth() {
    return document.first().depth();
  }

  /** The same document after the edits since, unless they have removed it. */
  public Optional<View> latest() {
    return host().isClosed() ? Optional.empty() : host().snapshot().view(uri);
  }
}
