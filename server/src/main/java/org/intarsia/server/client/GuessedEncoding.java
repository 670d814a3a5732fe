package org.intarsia.server.client;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.intarsia.mapping.Edit;
import org.intarsia.mapping.Region;
import org.intarsia.mapping.Span;
import org.intarsia.parsers.RegionParser;

/**
 * Keeps a wrong guess at a file's encoding from doing harm. A file that is not Unicode is read one
 * byte to a character, though it may be Shift-JIS, or UTF-8 with a stray byte.
 */
public final class GuessedEncoding {
  /** In Shift-JIS, GBK and Big5, the second byte of a character can be one of these in ASCII. */
  private static final Pattern UNCERTAIN = Pattern.compile("(?:\\P{ASCII}[0-9@-~]?+)++");

  /** Such a byte reads as an escape, a pipe or a bracket, so all code after it may be misread. */
  private static final Pattern FALSE_SYNTAX = Pattern.compile("\\P{ASCII}[@\\[-^`{-~]");

  private GuessedEncoding() {}

  /** A sentence for the user, if the file's encoding is a guess. */
  public static Optional<String> notice(Source source) {
    String text =
        "%s is not valid UTF-8, so it was read as %s, which is a guess."
            .formatted(source.name(), source.file().charset());
    return source.file().isGuessed() ? Optional.of(text) : Optional.empty();
  }

  /** Whether each character that may have been misread is still there, and in one piece. */
  static boolean keepsUncertainBytes(String before, String after) {
    return uncertainRuns(before).equals(uncertainRuns(after));
  }

  /** Undoes the formatting of each block that a wrong guess at the encoding could damage. */
  public static Rewrite withoutRiskyEdits(
      Rewrite formatted, RegionParser parser, Consumer<String> leftAlone) {
    Source source = formatted.source();
    if (!source.file().isGuessed()) {
      return formatted;
    }
    String before = source.text().content();
    String after = formatted.text();
    List<Span> oldBlocks = blocksIn(source, parser);
    List<Span> newBlocks = blocksIn(source.withText(after), parser);
    if (!textAround(oldBlocks, before).equals(textAround(newBlocks, after))) {
      // The file itself was formatted, so it is kept or left alone whole.
      oldBlocks = List.of(new Span(0, before.length()));
      newBlocks = List.of(new Span(0, after.length()));
    }
    List<Edit> undoing = new ArrayList<>();
    for (int i = 0; i < oldBlocks.size(); i++) {
      String was = oldBlocks.get(i).in(before);
      String is = newBlocks.get(i).in(after);
      if (!was.equals(is) && (FALSE_SYNTAX.matcher(was).find() || !keepsUncertainBytes(was, is))) {
        undoing.add(new Edit(newBlocks.get(i), was));
        leftAlone.accept(
            "%s:%d: This code was left alone, since its characters depend on the guessed encoding."
                    .formatted(source.name(), source.line(oldBlocks.get(i).start()))
                + " Save the file as UTF-8.");
      }
    }
    return new Rewrite(source, Edit.apply(after, undoing));
  }

  private static List<String> uncertainRuns(String text) {
    return UNCERTAIN.matcher(text).results().map(MatchResult::group).toList();
  }

  private static List<Span> blocksIn(Source source, RegionParser parser) {
    return source.regions(parser).stream().map(Region::extent).toList();
  }

  private static List<String> textAround(List<Span> blocks, String text) {
    return IntStream.rangeClosed(0, blocks.size())
        .mapToObj(
            i ->
                text.substring(
                    i == 0 ? 0 : blocks.get(i - 1).end(),
                    i == blocks.size() ? text.length() : blocks.get(i).start()))
        .toList();
  }
}
