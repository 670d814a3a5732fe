/**
 * {@code intarsia script}: plays an editor from a YAML file against a server in another process,
 * and checks the answers. It knows the protocol and nothing of how the server works.
 */
@NullMarked
package org.intarsia.server.front.script;

import org.jspecify.annotations.NullMarked;
