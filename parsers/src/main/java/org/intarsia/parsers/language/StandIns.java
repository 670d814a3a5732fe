package org.intarsia.parsers.language;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import org.intarsia.mapping.Edit;
import org.intarsia.mapping.Region;
import org.intarsia.mapping.Span;
import org.intarsia.parsers.lexing.Lines;

/** Picks stand-ins that parse where they are put, and that formatters leave alone. */
public final class StandIns {
  private StandIns() {}

  /**
   * Masks the holes in the text that a region has so far.
   *
   * @param holes in order, by the region's own offsets
   */
  public static void mask(Region.Builder region, String language, List<Span> holes) {
    if (holes.isEmpty()) {
      return;
    }
    String code = blanked(region.text(), holes);
    List<String> standIns =
        switch (language) {
          case "css", "scss", "less" -> new StyleStandIns(code).of(holes, region);
          case "shellscript" -> forShell(code, holes);
          case "graphql" -> forGraphQl(code, holes);
          // A digit is a value, and is also at home in a string.
          case "json", "jsonc", "toml" -> Collections.nCopies(holes.size(), "1");
          default -> Collections.nCopies(holes.size(), "x");
        };
    for (int i = 0; i < holes.size(); i++) {
      region.mask(holes.get(i).start(), holes.get(i).end(), standIns.get(i));
    }
  }

  /** The text with each hole filled by a word of the same length. */
  public static String blanked(String text, List<Span> holes) {
    return Edit.apply(
        text, holes.stream().map(hole -> new Edit(hole, "x".repeat(hole.length()))).toList());
  }

  /**
   * A variable, so that a test on it is no constant. Single quotes are left to make room for it.
   */
  private static List<String> forShell(String code, List<Span> holes) {
    BitSet quoted = new BitSet();
    ShellScript.read(code).singleQuoted().forEach(span -> quoted.set(span.start(), span.end()));
    return holes.stream()
        .map(hole -> quoted.get(hole.start()) ? "'\"${X:?}\"'" : "${X:?}")
        .toList();
  }

  /** Between definitions, a hole brings in fragments. */
  private static List<String> forGraphQl(String code, List<Span> holes) {
    List<String> standIns = new ArrayList<>();
    int depth = 0;
    int at = 0;
    for (Span hole : holes) {
      for (; at < hole.start(); at++) {
        depth +=
            "{(".indexOf(code.charAt(at)) >= 0 ? 1 : "})".indexOf(code.charAt(at)) >= 0 ? -1 : 0;
      }
      standIns.add(depth > 0 ? "x" : Lines.isBlankFrom(code, hole.end()) ? "# x" : "");
    }
    return standIns;
  }
}
