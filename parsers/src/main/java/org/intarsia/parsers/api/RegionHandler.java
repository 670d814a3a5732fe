package org.intarsia.parsers.api;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.intarsia.mapping.Region;
import org.intarsia.mapping.Span;

/**
 * Finds the embedded code in a host format.
 *
 * <p>A handler is called after every change, for files and for regions of its languages alike, so
 * regions nest with no help from it. It must accept half-typed text, take time in proportion to the
 * text, and keep no state.
 */
public interface RegionHandler {
  /** The ids of the languages whose text this handler reads. */
  Set<String> languages();

  /**
   * Whether this handler also reads a file, whatever its language. The path has forward slashes.
   */
  default boolean readsFile(String path) {
    return false;
  }

  /** The regions directly inside the text, in source order and without overlap. */
  List<Region> regions(Host host);

  /**
   * Reads a stretch of the text. A handler that overrides this to name {@linkplain Reading seams}
   * is asked, after an edit, only for the stretch between the seams around it.
   *
   * @param stretch from the text's start or a seam, to the text's end or what may still be a seam
   */
  default Reading read(Host host, Span stretch) {
    return new Reading(regions(host), List.of(), "");
  }

  /**
   * The code directly inside the text that gets no region, such as a block that its author has
   * marked to be ignored. It is asked by {@code check}, and not after each change.
   */
  default List<Omission> omissions(Host host) {
    return List.of();
  }

  /** The host's own structure, for the outline, folding and selection ranges. */
  default List<Section> sections(Host host) {
    return List.of();
  }

  /**
   * This handler as it is to work in one project.
   *
   * @param handlers the config's {@code [handlers]} table, in which each handler has a key
   */
  default RegionHandler configuredBy(Settings handlers) {
    return this;
  }

  /** File extensions that this handler brings along, without the dot, each with its language id. */
  default Map<String, String> extensions() {
    return Map.of();
  }
}
