package org.intarsia.parsers.markdown;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.intarsia.mapping.Edit;
import org.intarsia.mapping.Feature;
import org.intarsia.mapping.Region;
import org.intarsia.mapping.Span;
import org.intarsia.parsers.blocks.Line;
import org.intarsia.parsers.language.Languages;
import org.intarsia.parsers.language.Profile;
import org.intarsia.parsers.lexing.Lines;
import org.intarsia.parsers.lexing.Tokens;

/**
 * Reads the marks that a site generator takes out of a block before it shows it: removed lines,
 * highlights and includes. What is left is the code that a reader would copy.
 */
final class SiteMarks {
  private static final String OPENER = "(?:\\{/\\*|/\\*|<!--|//|--|[#;%]++)[ \\t]*+";
  private static final String CLOSER = "[ \\t]*+(?:\\*/}?|-->)?[ \\t]*+";

  /** Shiki's, as in VitePress. A number is how many lines it covers. */
  private static final Pattern NOTATION =
      Pattern.compile(OPENER + "(?:\\[!code [^\\[\\]]{1,80}+] *+)++" + CLOSER + "$");

  private static final Pattern REMOVAL = Pattern.compile("\\[!code ++--(?::(\\d{1,4}))?]");

  /** Of Docusaurus: its own, and those that sites commonly add for errors and diffs. */
  private static final Pattern MAGIC_COMMENT =
      Pattern.compile(
          "[ \\t]*+"
              + OPENER
              + "(?:highlight-|error-|diff-|(?=add-|remove-))(?<kind>add|remove)?-?"
              + "(?<reach>next-line|start|end)?(?<!-)"
              + CLOSER);

  /** Of PyMdown's snippets, markdown-include, mdx_include, include-markdown and VitePress. */
  private static final Pattern INCLUDE =
      Pattern.compile(
          "[ \\t]*+(?:;*+-++8<-++[ \\t].*+|\\{!.*!}|\\{\\* .* \\*}|\\{% *+include(?:-markdown)? .*%}"
              + "|<!-- *+@include:.*-->)[ \\t]*+");

  /** Two of these have the names of the included files between them. */
  private static final Pattern INCLUDE_LIST = Pattern.compile("[ \\t]*+-++8<-++[ \\t]*+");

  /** VitePress fills these in where the label ends with {@code -vue}. */
  private static final Pattern INTERPOLATION = Pattern.compile("\\{\\{[^{}]*+}}");

  /** Where a sign at the margin is hardly ever code, so that it marks a diff unannounced. */
  private static final Set<String> SIGNLESS =
      Tokens.setOf(
          "javascript javascriptreact typescript typescriptreact python json jsonc css scss");

  private final List<Line> lines;
  private final List<String> contents;
  private final Profile profile;
  private final BitSet removed = new BitSet();
  private final BitSet included = new BitSet();

  /** For each line, what stands in for parts of its content. */
  private final List<List<Edit>> masks = new ArrayList<>();

  private SiteMarks(FenceCode code, String text) {
    lines = code.lines();
    contents = lines.stream().map(line -> line.content(text)).toList();
    profile = Languages.profile(code.language());
    lines.forEach(line -> masks.add(new ArrayList<>(0)));
  }

  static SiteMarks in(FenceCode code, InfoString info, String text) {
    SiteMarks marks = new SiteMarks(code, text);
    if (!marks.profile.has(Profile.Trait.NOT_CODE)) {
      marks.readIncludes();
      marks.readDiff(info.flags().contains("diff"));
      marks.readComments();
      if (info.isInterpolated()) {
        marks.readInterpolations();
      }
    }
    return marks;
  }

  /** Whether all of its code is in other files. */
  boolean onlyIncludes() {
    return !included.isEmpty()
        && IntStream.range(0, lines.size())
            .allMatch(i -> included.get(i) || contents.get(i).isBlank());
  }

  /** Adds the lines to a region that has no text yet. */
  void addTo(Region.Builder region) {
    if (removed.isEmpty() && masks.stream().allMatch(List::isEmpty)) {
      Line.addAll(lines, region);
      profile.allowForDocumentation(region);
      return;
    }
    boolean isMasked = false;
    for (int i = 0; i < lines.size(); i++) {
      Line line = lines.get(i);
      if (removed.get(i)) {
        region.skip(line.start(), line.end()).without(Feature.FORMATTING);
        continue;
      }
      int start = region.length();
      line.addTo(region);
      for (Edit mask : masks.get(i)) {
        isMasked = true;
        region.mask(start + mask.start(), start + mask.end(), mask.text());
        if (included.get(i)) {
          region.foreign(start + mask.start(), start + mask.end(), mask.span().in(contents.get(i)));
        } else {
          region.without(Feature.FORMATTING);
        }
      }
    }
    // Magics and hidden lines are masks too, and no page has both kinds in one block.
    if (!isMasked
        || !(profile.has(Profile.Trait.IPYTHON) || profile.has(Profile.Trait.HIDES_LINES))) {
      profile.allowForDocumentation(region);
    }
  }

  private void readIncludes() {
    int listStart = -1;
    for (int i = 0; i < lines.size(); i++) {
      String content = contents.get(i);
      if (!content.contains("8<") && !content.contains("{") && !content.contains("@include")) {
        continue;
      }
      if (INCLUDE_LIST.matcher(content).matches()) {
        if (listStart >= 0) {
          included.set(listStart, i + 1);
        }
        listStart = listStart < 0 ? i : -1;
      } else if (INCLUDE.matcher(content).matches()) {
        included.set(i);
      }
    }
    for (int i = included.nextSetBit(0); i >= 0; i = included.nextSetBit(i + 1)) {
      int indent = Lines.afterBlanks(contents.get(i), 0);
      boolean isBody = indent > 0 && profile.has(Profile.Trait.IPYTHON);
      mask(i, indent, contents.get(i).length(), isBody ? "pass" : "");
    }
  }

  /** A sign takes the place of a space, or all lines have moved right to make room for it. */
  private void readDiff(boolean isAnnounced) {
    if (!isAnnounced
        && !(SIGNLESS.contains(profile.id())
            && contents.stream().anyMatch(line -> line.startsWith("+ "))
            && startsOutsideTokens())) {
      return;
    }
    int gutter = Integer.MAX_VALUE;
    for (int i = 0; i < lines.size(); i++) {
      String content = contents.get(i);
      if (content.startsWith("-") && !content.startsWith("--") && !included.get(i)) {
        removed.set(i);
      } else if (!content.isBlank()) {
        gutter = Math.min(gutter, Lines.afterBlanks(content, content.startsWith("+") ? 1 : 0));
      }
    }
    for (int i = 0; i < lines.size(); i++) {
      String content = contents.get(i);
      if (content.startsWith("+")) {
        int indent = Lines.afterBlanks(content, 1);
        mask(i, 0, indent, indent <= 2 && gutter == 0 ? "" : spaces(indent - gutter));
      } else if (gutter > 0 && !content.isBlank() && !removed.get(i)) {
        mask(i, 0, gutter, "");
      }
    }
  }

  /** Whether the first plus at the margin is in no string or comment, as a list's would be. */
  private boolean startsOutsideTokens() {
    String code = String.join("\n", contents);
    int plus = code.startsWith("+ ") ? 0 : code.indexOf("\n+ ") + 1;
    Tokens tokens = profile.tokens(code);
    return tokens.get(tokens.indexAt(plus)).start() == plus;
  }

  private static String spaces(int count) {
    return " ".repeat(Math.max(0, count));
  }

  private void readComments() {
    boolean isRemoving = false;
    for (int i = 0; i < lines.size(); i++) {
      String content = contents.get(i);
      if (isRemoving) {
        removed.set(i);
      }
      if (content.contains("[!code ")) {
        readNotation(i);
      } else if (Stream.of("-next-line", "-start", "-end", "diff-").anyMatch(content::contains)) {
        Matcher magic = MAGIC_COMMENT.matcher(content);
        if (!magic.matches()) {
          continue;
        }
        hideUnlessComment(i, Lines.afterBlanks(content, 0));
        if ("remove".equals(magic.group("kind"))) {
          isRemoving = "start".equals(magic.group("reach"));
          removed.set(i, isRemoving || "end".equals(magic.group("reach")) ? i + 1 : i + 2);
        }
      }
    }
  }

  /** One that is alone on its line speaks of the lines below it. */
  private void readNotation(int line) {
    String content = contents.get(line);
    Matcher notation = NOTATION.matcher(content);
    boolean isAllOfComment = notation.find();
    Matcher removal = REMOVAL.matcher(content);
    if (removal.find() && (isAllOfComment || isInComment(content, removal.start()))) {
      int count = removal.group(1) == null ? 1 : Integer.parseInt(removal.group(1));
      boolean isAlone = isAllOfComment && content.substring(0, notation.start()).isBlank();
      removed.set(line, line + count + (isAlone ? 1 : 0));
    } else if (isAllOfComment) {
      hideUnlessComment(line, notation.start());
    }
  }

  /** The sites take a mark in any language's comment, whatever the block's language is. */
  private void hideUnlessComment(int line, int start) {
    String content = contents.get(line);
    boolean isRead =
        isInComment(content, start + (content.startsWith("{", start) ? 1 : 0))
            // The lexer of style sheets takes Sass's comments in plain CSS too.
            && !(profile.id().equals("css") && content.startsWith("//", start));
    if (!isRead) {
      mask(line, start, content.length(), "");
    }
  }

  private boolean isInComment(String content, int offset) {
    return profile.tokens(content).comments().stream()
        .anyMatch(comment -> comment.contains(new Span(offset, offset + 1)));
  }

  private void readInterpolations() {
    String standIn = profile.has(Profile.Trait.DIGIT_STAND_IN) ? "1" : "x";
    for (int i = 0; i < lines.size(); i++) {
      for (Matcher hole = INTERPOLATION.matcher(contents.get(i)); hole.find(); ) {
        mask(i, hole.start(), hole.end(), standIn);
      }
    }
  }

  /** Of two that overlap, the one that was found first stays. */
  private void mask(int line, int start, int end, String standIn) {
    Edit mask = new Edit(start, end, standIn);
    List<Edit> ofLine = masks.get(line);
    if (start < end && ofLine.stream().noneMatch(each -> each.span().overlaps(mask.span()))) {
      ofLine.add(mask);
      ofLine.sort(Edit.ORDER);
    }
  }
}
