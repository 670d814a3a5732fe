package org.intarsia.parsers.markdown;

import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.intarsia.parsers.api.Settings;

/**
 * The syntax that one kind of Markdown, such as MDX or SvelTeX, adds to CommonMark.
 *
 * @param verbatim the tags, in lower case, of the elements whose content is not Markdown
 */
record Flavor(Set<Trait> traits, Set<String> verbatim) {
  /** One piece of syntax. */
  enum Trait {
    /** Braces hold JavaScript, any tag may hold Markdown, and indentation makes no code. */
    EXPRESSIONS,
    /** All but code, math and verbatim elements goes to Svelte. */
    SVELTE,
    /** Code that starts with {@code r} and a space is run. */
    KNITR,
    DOUBLE_DOLLARS,
    SINGLE_DOLLARS,
    /** Single dollars may have a space just inside them, which Pandoc does not allow. */
    LOOSE_DOLLARS,
    PARENTHESES,
    BRACKETS,
    DIRECTIVES
  }

  private static final Set<String> NOT_PROSE = Set.of("script", "style", "svelte:head");

  static Flavor markdown(String language, Settings handlers) {
    Set<Trait> traits = EnumSet.noneOf(Trait.class);
    if (language.equals("mdx")) {
      traits.add(Trait.EXPRESSIONS);
    } else if (language.equals("quarto") || language.equals("rmd")) {
      traits.add(Trait.KNITR);
    }
    if (handlers.get("math").get("enabled").flag(true)) {
      traits.addAll(List.of(Trait.DOUBLE_DOLLARS, Trait.SINGLE_DOLLARS));
    }
    return new Flavor(traits, Set.of());
  }

  static Flavor mdsvex(Settings handlers) {
    Set<Trait> traits = EnumSet.of(Trait.EXPRESSIONS, Trait.SVELTE);
    traits.addAll(markdown("", handlers).traits);
    return new Flavor(traits, Set.of());
  }

  static Flavor sveltex(Settings own, Set<String> verbatim) {
    Set<Trait> traits = EnumSet.of(Trait.EXPRESSIONS, Trait.SVELTE, Trait.LOOSE_DOLLARS);
    boolean dollars = own.get("dollars").flag(true);
    Map.of(
            Trait.DOUBLE_DOLLARS, dollars,
            Trait.SINGLE_DOLLARS, dollars && own.get("single-dollar").flag(true),
            Trait.PARENTHESES, own.get("parentheses").flag(true),
            Trait.BRACKETS, own.get("brackets").flag(true),
            Trait.DIRECTIVES, own.get("directives").flag(false))
        .forEach((trait, isOn) -> traits.addAll(isOn ? Set.of(trait) : Set.of()));
    return new Flavor(traits, verbatim);
  }

  boolean has(Trait trait) {
    return traits.contains(trait);
  }

  /** Whether an element runs to its end tag, over blank lines and whatever looks like Markdown. */
  boolean isOpaque(String tag) {
    return has(Trait.SVELTE) && (NOT_PROSE.contains(tag) || verbatim.contains(tag));
  }
}
