package org.intarsia.server.core.children;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import org.intarsia.child.rpc.Loop;
import org.intarsia.child.rpc.Message;
import org.intarsia.server.core.editor.Editor;

/** The parts of a session that all its children use. */
public record ChildContext(
    Loop loop, Editor editor, ChildLauncher launcher, Handshake handshake, Listener listener) {

  /** The rest of the session, as children need it. */
  public interface Listener {
    /** The settings that the editor has sent for servers of its own. */
    JsonNode editorSettings();

    List<Child> children();

    void received(Child child, Message message);

    /** A run of it has begun, and it has all its documents. */
    void started(Child child);

    /** A run of it has ended, or could not begin. */
    void ended(Child child);
  }
}
