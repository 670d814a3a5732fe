package org.intarsia.parsers.jupyter;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;
import org.intarsia.mapping.Feature;
import org.intarsia.mapping.Region;
import org.intarsia.mapping.Scope;
import org.intarsia.parsers.api.Host;
import org.intarsia.parsers.blocks.Attributes;
import org.intarsia.parsers.blocks.CellMagic;
import org.intarsia.parsers.language.Languages;
import org.intarsia.parsers.language.Profile;
import org.intarsia.parsers.lexing.Lines;
import org.intarsia.parsers.lexing.Skip;

/**
 * One cell, however it is stored.
 *
 * @param label names its language
 * @param tags those of its metadata, and {@link #RAISES} if its stored output is an error
 */
record Cell(String label, Set<String> tags, Source source) {
  static final String MARKDOWN = "markdown";
  static final String RAISES = "raises-exception";

  /** IPython defines these without an import. */
  private static final Pattern BUILT_IN =
      Pattern.compile("(?<![\\w.])(?:display|get_ipython|In|Out|_{1,3}|_i?\\d++)\\b");

  /** The text of a cell in its host. */
  interface Source {
    /** Starts a region of it, without its first lines. It is empty if there are no more. */
    Optional<Region.Builder> region(String language, int withoutLines);
  }

  String text() {
    return source.region("", 0).map(Region.Builder::text).orElse("");
  }

  /** With {@code servesKernel} false, a cell in the kernel's own language has none. */
  Optional<Region> region(Host host, boolean servesKernel) {
    String kernel = host.languageOf(label);
    if (kernel.equals(MARKDOWN)) {
      return source.region(MARKDOWN, 0).map(region -> region.without(Feature.FORMATTING).build());
    }
    String text = text();
    int first = Lines.start(text, Skip.over(text, 0, Character::isWhitespace));
    Optional<String> magic =
        CellMagic.languageAfter(text.substring(first, Lines.end(text, first)), kernel, host);
    String language = magic.orElse(kernel);
    if (language.isEmpty() || (!servesKernel && language.equals(kernel))) {
      return Optional.empty();
    }
    // An empty line after the magic is the magic's, so a formatter must not take it away.
    int header =
        magic.isEmpty()
            ? 0
            : Lines.start(text, Skip.over(text, Lines.end(text, first), Character::isWhitespace));
    int headerLines =
        magic.isEmpty()
            ? 0
            : StringUtils.countMatches(text.substring(0, header), '\n') + (header > first ? 0 : 1);
    return source
        .region(language, headerLines)
        .map(region -> finished(region, language, language.equals(kernel)));
  }

  private Region finished(Region.Builder region, String language, boolean isKernels) {
    Profile profile = Languages.profile(language);
    profile.allowForDocumentation(region.role(Region.CELL).example());
    if (!isKernels) {
      region.scope(Scope.ISOLATED);
    } else if (profile.has(Profile.Trait.IPYTHON)) {
      region.given(
          BUILT_IN.matcher(region.text()).results().map(MatchResult::group).distinct().toList());
    }
    if (tags.contains(RAISES) || tags.contains("skip-execution")) {
      region.meantToFail(List.of());
    }
    return Attributes.apply(tags, region).build();
  }
}
