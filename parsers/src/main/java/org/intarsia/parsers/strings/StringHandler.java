package org.intarsia.parsers.strings;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.intarsia.mapping.Feature;
import org.intarsia.mapping.Region;
import org.intarsia.parsers.api.Host;
import org.intarsia.parsers.api.RegionHandler;
import org.intarsia.parsers.language.Languages;
import org.intarsia.parsers.lexing.LanguageComments;
import org.intarsia.parsers.lexing.Token;
import org.intarsia.parsers.lexing.Token.Kind;
import org.intarsia.parsers.lexing.Tokens;

/** Finds the string after each {@code language=} comment in Python and Java. */
public final class StringHandler implements RegionHandler {
  @Override
  public Set<String> languages() {
    return Set.of("python", "java");
  }

  @Override
  public List<Region> regions(Host host) {
    String text = host.text();
    if (!LanguageComments.mayBeIn(text)) {
      return List.of();
    }
    Tokens tokens = Languages.profile(host.language()).tokens(text);
    List<Region> regions = new ArrayList<>();
    LanguageComments.literalsIn(tokens, host::languageOf)
        .forEach(
            (index, language) -> {
              Token next = tokens.get(index + 1);
              boolean isPart = next.is("+") || (next.is(Kind.STRING) && !tokens.isTopLevel(index));
              StringLiteral.of(text, tokens.get(index))
                  .map(literal -> literal.region(language))
                  .map(
                      region ->
                          isPart
                              ? region.without(Feature.DIAGNOSTICS).without(Feature.FORMATTING)
                              : region)
                  .ifPresent(region -> regions.add(region.build()));
            });
    return regions;
  }
}
