package org.intarsia.parsers.buildfiles;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.intarsia.mapping.Region;
import org.intarsia.parsers.api.Host;
import org.intarsia.parsers.api.RegionHandler;
import org.intarsia.parsers.language.Languages;
import org.intarsia.parsers.language.Profile;
import org.intarsia.parsers.lexing.Tokens;
import org.intarsia.parsers.shell.Interpreter;
import org.intarsia.parsers.strings.StringRegion;

/** Finds the scripts of a {@code package.json}, which npm gives to {@code sh}. */
public final class NpmScriptsHandler implements RegionHandler {
  private static final Pattern MANIFEST = Pattern.compile("(?i)(?:^|/)package\\.json$");

  @Override
  public Set<String> languages() {
    return Set.of("json");
  }

  @Override
  public List<Region> regions(Host host) {
    if (!MANIFEST.matcher(host.path()).find()) {
      return List.of();
    }
    String text = host.text();
    Profile json = Languages.profile("json");
    Tokens tokens = json.tokens(text);
    List<Region> regions = new ArrayList<>();
    for (int i = 0; i < tokens.size(); i++) {
      int object = tokens.parent(i);
      boolean isScript =
          tokens.get(i - 1).is(":")
              && text.startsWith("\"scripts\"", tokens.get(object - 2).start())
              && tokens.isTopLevel(tokens.parent(object));
      if (isScript) {
        json.literal(text, tokens.get(i))
            .filter(literal -> !literal.content().isEmpty())
            .ifPresent(
                literal ->
                    regions.add(
                        Interpreter.SH
                            .runs(
                                new StringRegion(text, literal).withoutHoles(Interpreter.SHELL),
                                name -> name.startsWith("npm_"))
                            .frozen()
                            .build()));
      }
    }
    return regions;
  }
}
