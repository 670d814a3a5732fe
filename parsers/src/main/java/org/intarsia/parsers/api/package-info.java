/**
 * What a host format implements to have its embedded code served. The built-in hosts use nothing
 * else.
 */
@NullMarked
package org.intarsia.parsers.api;

import org.jspecify.annotations.NullMarked;
