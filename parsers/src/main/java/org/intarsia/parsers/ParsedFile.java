package org.intarsia.parsers;

import java.util.List;
import org.intarsia.mapping.RegionNode;

/** A file's tree of regions, and what it takes to follow an edit of it. Immutable. */
public final class ParsedFile {
  private final RegionNode root;
  private final String path;
  private final List<Findings> findings;

  ParsedFile(RegionNode root, String path, List<Findings> findings) {
    this.root = root;
    this.path = path;
    this.findings = findings;
  }

  public RegionNode root() {
    return root;
  }

  String path() {
    return path;
  }

  List<Findings> findings() {
    return findings;
  }
}
