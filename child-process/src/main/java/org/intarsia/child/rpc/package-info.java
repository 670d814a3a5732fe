/** JSON-RPC with one peer, an editor or a child: framing, threads and pending requests. */
@NullMarked
package org.intarsia.child.rpc;

import org.jspecify.annotations.NullMarked;
