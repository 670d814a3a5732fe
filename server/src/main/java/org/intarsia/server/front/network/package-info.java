/**
 * Ways other than stdio for an editor to reach the server. Each connection has a session of its
 * own.
 */
@NullMarked
package org.intarsia.server.front.network;

import org.jspecify.annotations.NullMarked;
