package org.intarsia.parsers.script;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.intarsia.mapping.Region;
import org.intarsia.parsers.api.Host;
import org.intarsia.parsers.api.RegionHandler;
import org.intarsia.parsers.language.Languages;
import org.intarsia.parsers.lexing.Token.Kind;
import org.intarsia.parsers.lexing.Tokens;

/** Finds the templates of JavaScript and TypeScript that a tag or a comment gives a language. */
public final class TemplateHandler implements RegionHandler {
  @Override
  public Set<String> languages() {
    return Set.of("javascript", "javascriptreact", "typescript", "typescriptreact");
  }

  @Override
  public List<Region> regions(Host host) {
    if (!TemplateTags.mayBeIn(host.text())) {
      return List.of();
    }
    Tokens tokens = Languages.profile(host.language()).tokens(host.text());
    TemplateTags tags = new TemplateTags(host, tokens);
    List<Region> regions = new ArrayList<>();
    for (int i = 0; i < tokens.size(); i++) {
      // One that is not closed would claim the rest of the file.
      if (tokens.get(i).is("`")
          && tokens.get(i).is(Kind.OPEN)
          && tokens.partner(i) != Tokens.NONE) {
        Optional<String> tagged = tags.languageOf(i);
        Optional<String> language = tagged.isPresent() ? tagged : tags.languageInComponent(i);
        if (language.isPresent()) {
          Region.Builder region =
              new TemplateLiteral(tokens, i, language.get()).region(host.language());
          // A formatter for HTML would take Angular's blocks for text.
          regions.add((tagged.isPresent() ? region : region.frozen()).build());
          i = tokens.partner(i);
        }
      }
    }
    return regions;
  }
}
