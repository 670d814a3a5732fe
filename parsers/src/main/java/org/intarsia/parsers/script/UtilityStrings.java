package org.intarsia.parsers.script;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.intarsia.mapping.Feature;
import org.intarsia.mapping.Region;
import org.intarsia.parsers.api.Host;
import org.intarsia.parsers.api.RegionHandler;
import org.intarsia.parsers.api.Settings;
import org.intarsia.parsers.language.Languages;
import org.intarsia.parsers.lexing.Lines;
import org.intarsia.parsers.lexing.Token;
import org.intarsia.parsers.lexing.Token.Kind;
import org.intarsia.parsers.lexing.Tokens;

/**
 * Finds the strings of <code>dot("…")</code> and <code>dot="…"</code>, where settings turn them on.
 */
public record UtilityStrings(boolean enabled) implements RegionHandler {
  /** The language of these regions. Plain {@code dot} is Graphviz. */
  public static final String LANGUAGE = "dot-utilities";

  public UtilityStrings() {
    this(false);
  }

  @Override
  public RegionHandler configuredBy(Settings handlers) {
    return new UtilityStrings(handlers.get("dot").get("enabled").flag(false));
  }

  @Override
  public Set<String> languages() {
    return enabled ? new TemplateHandler().languages() : Set.of();
  }

  @Override
  public List<Region> regions(Host host) {
    if (!host.text().contains("dot")) {
      return List.of();
    }
    Tokens tokens = Languages.profile(host.language()).tokens(host.text());
    List<Region> regions = new ArrayList<>();
    for (int i = 0; i < tokens.size(); i++) {
      int literal = literalAfter(tokens, i);
      int taken = regions.isEmpty() ? 0 : regions.get(regions.size() - 1).extent().end();
      if (literal != Tokens.NONE && tokens.get(i).start() >= taken) {
        content(tokens, literal)
            .ifPresent(region -> regions.add(region.without(Feature.FORMATTING).build()));
      }
    }
    return regions;
  }

  private static int literalAfter(Tokens tokens, int i) {
    Token name = tokens.get(i);
    if (name.is(Kind.WORD) && name.is("dot")) {
      boolean isMember = tokens.get(i - 1).isAny(".", "?.");
      return !isMember && tokens.get(i + 1).is("(") ? i + 2 : Tokens.NONE;
    }
    boolean isAttribute =
        isText(tokens, i, "dot")
            && tokens.get(tokens.parent(i)).is("<")
            && isText(tokens, i + 1, "=")
            && !isText(tokens, i - 1, ":");
    return !isAttribute ? Tokens.NONE : tokens.get(i + 2).is("{") ? i + 3 : i + 2;
  }

  private static boolean isText(Tokens tokens, int i, String text) {
    Token token = tokens.get(i);
    return token.is(Kind.TEXT)
        && token.end() - token.start() == text.length()
        && tokens.source().startsWith(text, token.start());
  }

  /** A string that is not closed ends with its line. */
  private static Optional<Region.Builder> content(Tokens tokens, int literal) {
    String text = tokens.source();
    Token open = tokens.get(literal);
    if (open.is(Kind.NONE) || "\"'`".indexOf(text.charAt(open.start())) < 0) {
      return Optional.empty();
    }
    int start = open.start() + 1;
    String quote = text.substring(open.start(), start);
    int close = open.is(Kind.OPEN) ? tokens.partner(literal) : Tokens.NONE;
    boolean isClosed =
        close != Tokens.NONE || (open.end() > start && text.startsWith(quote, open.end() - 1));
    int end =
        close != Tokens.NONE
            ? tokens.get(close).start()
            : isClosed ? open.end() - 1 : Lines.end(text, start);
    Region.Builder region = Region.in(text, LANGUAGE, start).delimitedBy(quote + "\\");
    int copied = start;
    for (int i = literal + 1; i < close; i = tokens.after(i)) {
      if (tokens.get(i).is(Kind.OPEN)) {
        int after = Math.min(end, tokens.get(tokens.after(i) - 1).end());
        region.copy(copied, tokens.get(i).start()).placeholder(tokens.get(i).start(), after, "${}");
        copied = after;
      }
    }
    region.copy(copied, end);
    // Its last word may go on in the string that is added to it.
    boolean isJoined =
        tokens.get(tokens.after(literal)).is("+")
            && end > start
            && !Character.isWhitespace(text.charAt(end - 1));
    return Optional.of(isClosed && !isJoined ? region : region.without(Feature.DIAGNOSTICS));
  }
}
