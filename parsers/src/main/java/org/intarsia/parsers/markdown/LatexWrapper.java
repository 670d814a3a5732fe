package org.intarsia.parsers.markdown;

import java.util.Optional;
import java.util.regex.Pattern;
import org.intarsia.mapping.Region;
import org.intarsia.parsers.api.Settings;

/** The document class and preamble that make a whole LaTeX document of a fragment. */
record LatexWrapper(String documentClass, String preamble) {
  private static final Pattern CLASS = Pattern.compile("(\\[[^]]*+])?\\s*+(.*+)", Pattern.DOTALL);
  private static final LatexWrapper ARTICLE = new LatexWrapper("article", "");

  /** The frame for fences: that of {@code [handlers.latex]}, key by key over another. */
  static LatexWrapper ofFences(Settings handlers, Optional<LatexWrapper> otherwise) {
    return otherwise.orElse(ARTICLE).changedBy(handlers.get("latex"));
  }

  LatexWrapper changedBy(Settings table) {
    return new LatexWrapper(
        table.get("document-class").text(documentClass), table.get("preamble").text(preamble));
  }

  /** A region that is a whole document stays as it is. */
  Region.Builder around(Region.Builder region) {
    String code = region.text();
    if (code.contains("\\documentclass") || code.contains("\\begin{document}")) {
      return region;
    }
    String head = "\\documentclass" + CLASS.matcher(documentClass).replaceFirst("$1{$2}");
    return region.wrappedIn(
        head + "\n" + preamble + "\n\\begin{document}\n", "\n\\end{document}\n");
  }
}
