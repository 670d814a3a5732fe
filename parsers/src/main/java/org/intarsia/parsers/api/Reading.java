package org.intarsia.parsers.api;

import java.util.List;
import org.intarsia.mapping.Region;

/**
 * What a handler has found in a stretch of a text.
 *
 * <p>A <em>seam</em> is an offset at which the handler knows nothing of the text before it, and up
 * to which it has not looked past it. So the regions that start before a seam do not depend on what
 * follows its character, nor do the others on what precedes it.
 *
 * @param regions in source order and without overlap
 * @param seams those after the stretch's start and up to its end, in ascending order
 * @param premise whatever in the whole text bears on every stretch, such as a default language; if
 *     it changes, all is read again
 */
public record Reading(List<Region> regions, List<Integer> seams, String premise) {
  /** No region and no seam. */
  public static final Reading NOTHING = new Reading(List.of(), List.of(), "");

  public Reading {
    regions = List.copyOf(regions);
    seams = List.copyOf(seams);
    for (int i = 1; i < seams.size(); i++) {
      if (seams.get(i) <= seams.get(i - 1)) {
        throw new IllegalArgumentException("seams must ascend: " + seams.get(i));
      }
    }
  }
}
