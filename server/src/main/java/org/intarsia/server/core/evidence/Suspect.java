package org.intarsia.server.core.evidence;

import com.fasterxml.jackson.databind.JsonNode;
import org.intarsia.mapping.Span;

/**
 * A finding of a kind that can be evidence.
 *
 * @param kind its key in the catalog's {@code evidence.kinds}
 * @param span where it is in its document
 */
public record Suspect(String kind, JsonNode code, Span span) {}
