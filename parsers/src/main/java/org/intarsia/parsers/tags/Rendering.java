package org.intarsia.parsers.tags;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;
import org.apache.commons.lang3.Strings;
import org.intarsia.mapping.Region;
import org.intarsia.mapping.Span;
import org.intarsia.parsers.language.Languages;
import org.intarsia.parsers.language.Profile;
import org.intarsia.parsers.lexing.Lines;
import org.intarsia.parsers.lexing.Skip;

/**
 * One way in which a template may be filled in: each condition holds, and each loop runs once. A
 * later branch is kept too where it can stand right after the first, so that it is served.
 */
public final class Rendering {
  private static final Pattern ABOUT_THE_LOOP = Pattern.compile("(?i)loop|first|last");
  private static final Pattern RAW_ELEMENT = Pattern.compile("(?i)<(/?)(?:script|style)\\b");

  /** Another branch of a condition, from its tag to the next, and the tag that opened the first. */
  private record Branch(Tag opener, Span span) {}

  private final String text;
  private final List<Span> holes = new ArrayList<>();
  private final Set<Span> blanks = new HashSet<>();

  private Rendering(
      String text, Engine engine, Predicate<Branch> keeps, Predicate<Span> writesLines) {
    this.text = text;
    List<Tag> tags = TagScanner.tagsIn(text, engine);
    Map<Tag, Branch> branches = branchesOf(tags);
    int taken = 0;
    for (Tag tag : tags) {
      if (tag.span().start() >= taken) {
        Branch branch = branches.get(tag);
        Span hole = branch != null && !keeps.test(branch) ? branch.span : withSeparator(tag);
        holes.add(hole);
        if (tag.kind() != Tag.Kind.VALUE || writesLines.test(hole)) {
          blanks.add(hole);
        }
        taken = hole.end();
      }
    }
  }

  /** Hides the tags of a region from its server, and returns whether it has any. */
  public static boolean mask(Region.Builder region, String language, Engine engine) {
    String code = region.text();
    Rendering rendering =
        switch (language) {
          case "html" ->
              new Rendering(
                  code, engine, branch -> closesItsElements(branch.span.in(code)), any -> false);
          case "yaml" ->
              new Rendering(
                  code,
                  engine,
                  any -> false,
                  tag -> isAlone(code, tag) || tag.in(code).contains("nindent"));
          case "json" -> new Rendering(code, engine, any -> false, any -> false);
          default ->
              new Rendering(
                  code,
                  engine,
                  branch -> holdsStatements(code, branch),
                  tag ->
                      language.endsWith("script")
                          && isAlone(code, tag)
                          && follows(code, tag, ",;{}"));
        };
    Languages.profile(language).mask(region, rendering.holes, rendering.blanks);
    return !rendering.holes.isEmpty();
  }

  /** Markup of the same length with no tags, for a reader that looks for its scripts and styles. */
  public static String ofMarkup(String text, Engine engine) {
    Rendering rendering =
        new Rendering(
            text, engine, branch -> closesItsElements(branch.span.in(text)), any -> false);
    // Without the name of an engine, two braces may just as well be code that goes on past an end
    // tag.
    List<Span> holes =
        rendering.holes.stream()
            .filter(
                hole ->
                    engine != Engine.ANY
                        || !text.startsWith("{{", hole.start())
                        || !RAW_ELEMENT.matcher(hole.in(text)).find())
            .toList();
    return Profile.withWordsIn(holes, rendering.blanks, text);
  }

  private static Map<Tag, Branch> branchesOf(List<Tag> tags) {
    record Open(Tag opener, Tag latest) {}
    Map<Tag, Branch> branches = new HashMap<>();
    Deque<Open> open = new ArrayDeque<>();
    for (Tag tag : tags) {
      // A script may start in the first branch, so that the tag which opens that is not in it.
      if (tag.kind() == Tag.Kind.OPEN || (tag.kind() == Tag.Kind.ELSE && open.isEmpty())) {
        open.push(new Open(tag, tag));
      } else if (!open.isEmpty() && (tag.kind() == Tag.Kind.ELSE || tag.kind() == Tag.Kind.CLOSE)) {
        Open block = open.pop();
        if (block.latest.kind() == Tag.Kind.ELSE) {
          branches.put(
              block.latest,
              new Branch(block.opener, new Span(block.latest.span().start(), tag.span().start())));
        }
        if (tag.kind() == Tag.Kind.ELSE) {
          open.push(new Open(block.opener, tag));
        }
      }
    }
    return branches;
  }

  /** A loop that runs once writes no comma between its items. */
  private Span withSeparator(Tag tag) {
    int comma = Skip.over(text, tag.span().end(), Character::isWhitespace);
    boolean separates =
        tag.kind() == Tag.Kind.OPEN
            && text.startsWith(",", comma)
            && tag.span().in(text).matches("(?s)\\W++(?:if|unless)\\b.*")
            && ABOUT_THE_LOOP.matcher(tag.span().in(text)).find();
    return separates ? new Span(tag.span().start(), comma + 1) : tag.span();
  }

  private static boolean holdsStatements(String code, Branch branch) {
    String written = branch.span.in(code);
    return branch.opener.kind() == Tag.Kind.OPEN
        && follows(code, branch.opener.span(), ";{}")
        && follows(code, branch.span, ";")
        && StringUtils.countMatches(written, '{') == StringUtils.countMatches(written, '}')
        && !Strings.CS.containsAny(written, "const ", "let ");
  }

  private static boolean closesItsElements(String markup) {
    return RAW_ELEMENT
            .matcher(markup)
            .results()
            .mapToInt(tag -> tag.group(1).isEmpty() ? 1 : -1)
            .sum()
        == 0;
  }

  /** Whether only white space is between it and one of some marks, or the start. */
  private static boolean follows(String code, Span span, String marks) {
    int before = Skip.back(code, span.start(), Character::isWhitespace);
    return before == 0 || marks.indexOf(code.charAt(before - 1)) >= 0;
  }

  private static boolean isAlone(String code, Span tag) {
    int before = Skip.back(code, tag.start(), Lines::isBlank);
    return (before == 0 || Lines.isBreak(code.charAt(before - 1)))
        && Lines.isBlankFrom(code, tag.end());
  }
}
