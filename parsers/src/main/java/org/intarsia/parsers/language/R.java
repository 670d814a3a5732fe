package org.intarsia.parsers.language;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.intarsia.mapping.Edit;
import org.intarsia.mapping.Feature;
import org.intarsia.mapping.Region;
import org.intarsia.parsers.lexing.Token;
import org.intarsia.parsers.lexing.Tokens;

/** The profile of R, with what knitr adds to it. */
final class R extends Profile {
  private static final Prompt PROMPT =
      new Prompt(
          Tokens.setOf("rconsole rout"),
          Pattern.compile(""),
          ">",
          "+",
          true,
          (command, next) -> false);

  /** knitr puts the chunk of this name in its place. */
  private static final Pattern CHUNK_REFERENCE =
      Pattern.compile("(?m)^[ \\t]*+(<<[^<>\\n]++>>)[ \\t]*+$");

  /** A printed vector or list, a message, or a prompt. */
  private static final Pattern OUTPUT =
      Pattern.compile(
          "(?m)^ *+(?:\\[\\[?\\d++,?]|(?:Error|Warning)(?::| in | message)|> |\\$ ?\\w)");

  private static final List<Fragment> FRAGMENTS =
      List.of(
          Fragment.of("[\\w.]++ ?=[^\\n]*,\\s", "c(\n", "\n)"),
          Fragment.of("\\+|\\|>|%\\S*%", "x ", ""),
          Fragment.of("(?s).*(?:\\+|\\|>|%)$", "", " c()"));

  R() {
    super(
        "r | r | rscript webr",
        new Syntax(
            Syntax.HASH_COMMENT,
            Syntax.raw("[rR](['\"])(-*+)([(\\[{])", "$3$2$1"),
            Syntax.string("(['\"`])", "$1")),
        Trait.SHARED,
        Trait.REPAIRABLE,
        Trait.FRAGILE,
        Trait.STOPS_AT_FIRST_ERROR,
        Trait.NO_LIST_LITERAL);
  }

  /** A dot is part of a name, so the first word of {@code my.data} stands for all of it. */
  @Override
  public Scan scan(String text) {
    Tokens tokens = tokens(text);
    Scan scan = CommonScope.scan(tokens);
    for (int i = 0; i < tokens.size(); i++) {
      if (tokens.get(i).is(Token.Kind.WORD) && tokens.startsLogicalLine(i)) {
        int after = i + 1;
        while (tokens.get(after).is(".")) {
          after += 2;
        }
        if (tokens.are(after, "<", "-") || tokens.get(after).is("=")) {
          scan.declare(tokens.get(i).text(), Scan.Declaration.UPDATED);
        }
      }
    }
    return scan;
  }

  @Override
  public String definitionOf(String name) {
    return name + " <- NULL\n";
  }

  @Override
  public List<Fragment> fragments() {
    return FRAGMENTS;
  }

  /** Dots are a name in R, and double braces are code. */
  @Override
  public List<Edit> placeholders(String text) {
    Tokens tokens = tokens(text);
    return Placeholders.in(tokens, "x", i -> !CommonScope.startsBlank(tokens, i));
  }

  @Override
  public boolean mayBeOtherText(String text) {
    return OUTPUT.matcher(text).find();
  }

  @Override
  public void allowForDocumentation(Region.Builder region) {
    for (Matcher reference = CHUNK_REFERENCE.matcher(region.text()); reference.find(); ) {
      region.mask(reference.start(1), reference.end(1), "NULL").without(Feature.FORMATTING);
    }
  }

  @Override
  public Optional<Prompt> prompt() {
    return Optional.of(PROMPT);
  }
}
