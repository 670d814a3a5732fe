package org.intarsia.parsers;

import java.util.List;
import org.intarsia.mapping.RegionNode;

/**
 * A file's tree of regions, and what {@link RegionParser#reparse} needs to follow an edit of it.
 */
public record ParsedFile(RegionNode root, String path, List<IncrementalReading> readings) {}
