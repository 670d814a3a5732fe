package org.intarsia.parsers.strings;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.intarsia.mapping.Feature;
import org.intarsia.mapping.Region;
import org.intarsia.parsers.api.Host;
import org.intarsia.parsers.api.RegionHandler;
import org.intarsia.parsers.api.Settings;
import org.intarsia.parsers.language.Languages;
import org.intarsia.parsers.language.Literal;
import org.intarsia.parsers.language.Profile;
import org.intarsia.parsers.lexing.LanguageComments;
import org.intarsia.parsers.lexing.Token;
import org.intarsia.parsers.lexing.Token.Kind;
import org.intarsia.parsers.lexing.Tokens;

/**
 * Finds the string after each {@code language=} comment, and the queries of the usual SQL calls.
 *
 * @param formats whether strings are formatted in other languages than Python and Java
 */
public record StringHandler(boolean formats) implements RegionHandler {
  /** In these only marked strings are regions, and those are always formatted. */
  private static final Set<String> BY_MARKS = Set.of("python", "java");

  @Override
  public RegionHandler configuredBy(Settings handlers) {
    return new StringHandler(handlers.get("strings").get("format").flag(false));
  }

  @Override
  public Set<String> languages() {
    return Tokens.setOf("python java go rust php ruby csharp kotlin");
  }

  @Override
  public List<Region> regions(Host host) {
    return regionsIn(host.text(), host);
  }

  /** Finds the strings of a text that another handler has made of a host. */
  public List<Region> regionsIn(String text, Host host) {
    boolean isByMarks = BY_MARKS.contains(host.language());
    if (!LanguageComments.mayBeIn(text) && (isByMarks || !SqlCalls.mayBeIn(text))) {
      return List.of();
    }
    Profile profile = Languages.profile(host.language());
    Tokens tokens = profile.tokens(text);
    Map<Integer, String> marked = LanguageComments.literalsIn(tokens, host::languageOf);
    List<Region> regions = new ArrayList<>();
    int taken = 0;
    for (int i = 0; i < tokens.size(); i++) {
      Literal literal =
          isByMarks && !marked.containsKey(i)
              ? null
              : profile.literal(text, tokens.get(i)).orElse(null);
      if (literal == null
          || literal.content().start() < taken
          || !(marked.containsKey(i) || SqlCalls.isQuery(tokens, i, literal))) {
        continue;
      }
      Region.Builder region =
          new StringRegion(text, literal).withHoles(marked.getOrDefault(i, "sql"));
      // Many a driver adds to SQL, and then rewrites the query.
      region.role(marked.containsKey(i) ? "" : Region.GUESSED);
      if (isJoined(tokens, i, host.language())) {
        region.without(Feature.DIAGNOSTICS).without(Feature.FORMATTING);
      }
      regions.add((isByMarks || formats ? region : region.frozen()).build());
      taken = literal.content().end();
    }
    return regions;
  }

  /** Whether more text is added to it, so that it is only a part of the code. */
  private static boolean isJoined(Tokens tokens, int index, String language) {
    Token next = tokens.get(index + 1);
    return next.isAny("+", "\\")
        || (next.is(".") && language.equals("php"))
        || (next.is(Kind.STRING) && !tokens.isTopLevel(index));
  }
}
