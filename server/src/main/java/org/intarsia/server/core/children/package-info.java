/**
 * Who answers for a document: the children of a session, each with its life, its capabilities and
 * its copy of the documents.
 */
@NullMarked
package org.intarsia.server.core.children;

import org.jspecify.annotations.NullMarked;
