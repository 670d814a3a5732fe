/** What the user has asked for: the command line, the layers of config, and trust. */
@NullMarked
package org.intarsia.server.config;

import org.jspecify.annotations.NullMarked;
