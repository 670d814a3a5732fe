package org.intarsia.parsers.markdown;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.intarsia.parsers.api.Host;
import org.intarsia.parsers.blocks.Line;
import org.intarsia.parsers.language.Languages;
import org.intarsia.parsers.language.Profile;

/**
 * One of the files that a block shows, each below a comment with its name.
 *
 * @param name empty for the code above the first name
 */
record ShownFile(String name, FenceCode code) {
  /** Twoslash writes {@code // @filename: a.ts}, and most authors just the name. */
  private static final Pattern HEADING =
      Pattern.compile(
          "(?://|#|--|/\\*|<!--) *+(?:(?<twoslash>@filename:) *+|(?i:file(?:name)?:) *+"
              + "|(?=\\S++ *+(?:\\*/|-->)?$))(?<name>[\\w@~./\\[\\]+$-]{1,200}+)(?: .*+)?");

  private record Heading(int line, String name, String language, boolean isTwoslash) {}

  /** The files of a block, or nothing if it shows only one. */
  static List<ShownFile> in(FenceCode block, Host host, String text) {
    Profile profile = Languages.profile(block.language());
    // A shell's comment names the file that a command is about, and nothing clashes in a shell.
    if (profile.has(Profile.Trait.NOT_CODE) || profile.id().equals("shellscript")) {
      return List.of();
    }
    List<Heading> headings = new ArrayList<>();
    for (int i = 0; i < block.lines().size(); i++) {
      headingAt(i, block, host, text).ifPresent(headings::add);
    }
    if (headings.size() < 2 && headings.stream().noneMatch(Heading::isTwoslash)) {
      return List.of();
    }
    List<ShownFile> files = new ArrayList<>();
    Heading last = new Heading(-1, "", block.language(), false);
    for (Heading next : headings) {
      FenceCode code = below(last, next.line, block, text);
      // The comment is then inside a bracket or a string, and starts no file.
      if (!next.isTwoslash
          && Languages.profile(code.language()).scan(code.content(text)).isUnfinished()) {
        return List.of();
      }
      files.add(new ShownFile(last.name, code));
      last = next;
    }
    files.add(new ShownFile(last.name, below(last, block.lines().size(), block, text)));
    files.removeIf(file -> file.code.lines().isEmpty());
    return files;
  }

  private static Optional<Heading> headingAt(int index, FenceCode block, Host host, String text) {
    Line line = block.lines().get(index);
    if (line.contentStart() == line.contentEnd()
        || "/#-<".indexOf(text.charAt(line.contentStart())) < 0) {
      return Optional.empty();
    }
    Matcher heading = HEADING.matcher(line.content(text).stripTrailing());
    if (!heading.matches() || !heading.group("name").contains(".")) {
      return Optional.empty();
    }
    boolean isTwoslash = heading.group("twoslash") != null;
    boolean startsParagraph = index == 0 || block.lines().get(index - 1).content(text).isBlank();
    String name = heading.group("name");
    return host.languageOfFile(name)
        .filter(any -> isTwoslash || startsParagraph)
        .map(ofFile -> new Heading(index, name, languageOf(ofFile, block.language()), isTwoslash));
  }

  /** A block of TypeScript is not made JavaScript by a comment such as {@code // Node.js}. */
  private static String languageOf(String ofFile, String ofBlock) {
    return ofFile.equals("javascript") && ofBlock.contains("script") ? ofBlock : ofFile;
  }

  /** Without the blank lines around it, which a formatter would take away. */
  private static FenceCode below(Heading heading, int next, FenceCode block, String text) {
    int first = heading.line + 1;
    int end = next;
    while (first < end && block.lines().get(first).content(text).isBlank()) {
      first++;
    }
    while (first < end && block.lines().get(end - 1).content(text).isBlank()) {
      end--;
    }
    return new FenceCode(heading.language, block.lines().subList(first, end));
  }
}
