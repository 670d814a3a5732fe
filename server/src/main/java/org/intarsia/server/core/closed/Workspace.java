package org.intarsia.server.core.closed;

import java.nio.file.Path;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import org.intarsia.child.rpc.Loop;
import org.intarsia.mapping.PositionEncoding;
import org.intarsia.server.config.Config;
import org.intarsia.server.core.children.Children;
import org.intarsia.server.core.diagnostics.Diagnostics;
import org.intarsia.server.core.documents.Documents;
import org.intarsia.server.core.documents.WorkspaceFolders;
import org.intarsia.server.core.editor.Editor;
import org.intarsia.server.core.editor.Request;

/**
 * The parts of a session that the work on closed docs uses.
 *
 * @param loading loads the file that a request names, and then runs a step towards its answer
 * @param answering answers a request as if no docs were closed
 * @param configs reads the config of a folder, outside the loop
 */
public record Workspace(
    Loop loop,
    Editor editor,
    Documents documents,
    Children children,
    Diagnostics diagnostics,
    WorkspaceFolders folders,
    BiConsumer<Request, Runnable> loading,
    Consumer<Request> answering,
    Function<Path, Config> configs) {
  PositionEncoding encoding() {
    return editor.capabilities().encoding();
  }
}
