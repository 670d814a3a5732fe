package org.intarsia.parsers.api;

import java.util.ArrayList;
import java.util.List;
import org.intarsia.mapping.Edit;
import org.intarsia.mapping.Region;
import org.intarsia.mapping.Span;
import org.intarsia.parsers.language.Languages;
import org.intarsia.parsers.lexing.Lines;
import org.intarsia.parsers.lexing.Skip;

/**
 * A stretch of a host with its escapes and holes, from which a region is made. It takes care of
 * indentation, which is the tedious part of a handler.
 *
 * <pre>{@code
 * new Excerpt(host.text(), start, end).asBlockOrInline("sql").delimitedBy("<").build()
 * }</pre>
 */
public final class Excerpt {
  /** Keeps the time linear when a minified line holds many regions. */
  private static final int MAX_LINE_SEARCH = 400;

  /** An escape with what it stands for, or a hole. */
  private record Piece(Edit edit, boolean isHole) {}

  private final String text;
  private final int start;
  private final int end;
  private final List<Piece> pieces = new ArrayList<>();

  public Excerpt(String text, int start, int end) {
    this.text = text;
    this.start = start;
    this.end = end;
  }

  /** Notes an escape. Escapes and holes are noted in source order. */
  public Excerpt decode(int from, int to, String decoded) {
    pieces.add(new Piece(new Edit(from, to, decoded), false));
    return this;
  }

  /**
   * Notes a place that the host fills in when it runs, such as <code>${x}</code>. It becomes a
   * placeholder that suits the region's language.
   */
  public Excerpt hole(int from, int to) {
    pieces.add(new Piece(new Edit(from, to, ""), true));
    return this;
  }

  /** Whether it starts and ends on lines of its own, with the host's delimiters on those around. */
  public boolean isBlock() {
    int firstBreak = Lines.afterBlanks(text, start);
    return firstBreak < end
        && Lines.isBreak(text.charAt(firstBreak))
        && Lines.isBreak(text.charAt(lastLineStart() - 1))
        && (pieces.isEmpty() || pieces.get(pieces.size() - 1).edit.end() <= lastLineStart());
  }

  /** A block without the indentation of its first line; anything else {@link #asInline(String)}. */
  public Region.Builder asBlockOrInline(String language) {
    if (!isBlock()) {
      return asInline(language);
    }
    int first = Lines.next(text, start);
    return lines(language, first, lastLineStart(), indentation(first, lastLineStart()));
  }

  /** For an excerpt of whole lines: they lose the indentation of the first. */
  public Region.Builder asLines(String language) {
    return asLines(language, indentation(start, end));
  }

  /** For an excerpt of whole lines: each loses as much of an indentation as it has. */
  public Region.Builder asLines(String language, String indentation) {
    return lines(language, start, end, indentation);
  }

  /** All of it. Later lines lose the indentation of the host's line on which it starts. */
  public Region.Builder asInline(String language) {
    int line = start;
    while (line > 0 && !Lines.isBreak(text.charAt(line - 1))) {
      if (start - --line > MAX_LINE_SEARCH) {
        return asInline(language, "");
      }
    }
    return asInline(language, text.substring(line, Math.min(start, Lines.afterBlanks(text, line))));
  }

  /** All of it. Each line but the first loses as much of an indentation as it has. */
  public Region.Builder asInline(String language, String indentation) {
    Region.Builder region = Region.in(text, language, start).continuedWith(indentation);
    Languages.profile(language).mask(region, new Copier(region, start, indentation).copyAll(end));
    return region.copy(end, end);
  }

  private Region.Builder lines(String language, int from, int to, String indentation) {
    Region.Builder region = Region.in(text, language, from).wholeLines(indentation);
    Copier copier = new Copier(region, from, indentation);
    copier.skipIndentation(to);
    Languages.profile(language).mask(region, copier.copyAll(to));
    return region;
  }

  private int lastLineStart() {
    return Math.max(start, Skip.back(text, end, Lines::isBlank));
  }

  /** That of the first line with text; while there is none, of the line where typing will start. */
  private String indentation(int from, int to) {
    String longest = "";
    for (int line = from; line < to; line = Lines.next(text, line)) {
      String blanks = text.substring(line, Math.min(to, Lines.afterBlanks(text, line)));
      if (!Lines.isBlankFrom(text, line)) {
        return blanks;
      }
      longest = blanks.length() > longest.length() ? blanks : longest;
    }
    return longest;
  }

  private final class Copier {
    private final Region.Builder region;
    private final String indentation;
    private int at;

    Copier(Region.Builder region, int from, String indentation) {
      this.region = region;
      this.indentation = indentation;
      at = from;
    }

    /** Returns where the holes are in the region. */
    List<Span> copyAll(int to) {
      List<Span> holes = new ArrayList<>();
      for (Piece piece : pieces) {
        Edit edit = piece.edit;
        copyUpTo(edit.start());
        if (piece.isHole) {
          int textStart = region.length();
          copyUpTo(edit.end());
          holes.add(new Span(textStart, region.length()));
        } else {
          region.decode(edit.start(), edit.end(), edit.text());
          at = edit.end();
        }
      }
      copyUpTo(to);
      return holes;
    }

    void copyUpTo(int to) {
      while (at < to) {
        int lineEnd = indentation.isEmpty() ? to : at;
        while (lineEnd < to && !Lines.isBreak(text.charAt(lineEnd))) {
          lineEnd++;
        }
        int next = lineEnd == to ? to : Math.min(to, Lines.next(text, lineEnd));
        region.copy(at, next);
        at = next;
        skipIndentation(to);
      }
    }

    void skipIndentation(int limit) {
      for (int i = 0;
          i < indentation.length() && at < limit && text.charAt(at) == indentation.charAt(i);
          i++) {
        at++;
      }
    }
  }
}
