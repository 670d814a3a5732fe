/**
 * JSON-RPC with one other party, which may be an editor or a child: framing, a reader and a writer
 * of its own, and the requests that await an answer.
 */
@NullMarked
package org.intarsia.child.rpc;

import org.jspecify.annotations.NullMarked;
