package org.intarsia.parsers.blocks;

import java.util.Collection;
import java.util.List;
import org.intarsia.mapping.Region;
import org.intarsia.mapping.Scope;

/** The words with which an author tells Intarsia about one block, the same in every host. */
public final class Attributes {
  public static final String IGNORE = "ignore";

  private Attributes() {}

  public static Region.Builder apply(Collection<String> words, Region.Builder region) {
    if (words.contains("check")) {
      region.checkedInFull();
    }
    if (words.contains("compile_fail")) {
      region.meantToFail(List.of());
    }
    if (words.contains("no-format")) {
      region.frozen();
    }
    if (words.contains("isolated")) {
      region.scope(Scope.ISOLATED);
    } else if (words.contains("shared")) {
      region.scope(Scope.SHARED);
    }
    return region;
  }
}
