package org.intarsia.parsers.scope;

import java.util.ArrayList;
import java.util.List;
import org.intarsia.mapping.RegionNode;
import org.intarsia.mapping.VirtualDocument;
import org.intarsia.parsers.language.Language;
import org.intarsia.parsers.language.Languages;

/** Groups the regions of one file into virtual documents. */
public final class DocumentPlanner {
  /** Followed by a number, this is appended to a name that a later block declares again. */
  public static final String MARK = "intarsia__";

  private final Languages languages;

  public DocumentPlanner(Languages languages) {
    this.languages = languages;
  }

  /** The documents for all regions below the root, in the order of their first own region. */
  public List<VirtualDocument> plan(RegionNode root) {
    List<VirtualDocument> documents = new ArrayList<>();
    for (RegionNode node : root.descendants()) {
      Language language = languages.get(node.region().language());
      documents.add(
          VirtualDocument.builder(language.id()).generate(language.prelude()).own(node).build());
    }
    return documents;
  }

  /** Just one region, with no prelude or context. */
  public VirtualDocument alone(RegionNode node) {
    return VirtualDocument.builder(node.region().language()).own(node).build();
  }

  /** Whether a region leaves a bracket open. */
  public boolean isUnfinished(RegionNode node) {
    return node.region()
            .text()
            .chars()
            .map(c -> "([{".indexOf(c) >= 0 ? 1 : ")]}".indexOf(c) >= 0 ? -1 : 0)
            .sum()
        != 0;
  }
}
