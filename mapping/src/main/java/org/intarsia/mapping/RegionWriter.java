package org.intarsia.mapping;

import java.util.ArrayList;
import java.util.List;
import org.intarsia.mapping.SourceMap.Segment;

/** Turns edits of a region's text into edits of its parent's, with line prefixes and escapes. */
record RegionWriter(Region region, String text, String parent, String lineBreak) {

  /** Takes edits that are in source order and do not overlap. */
  List<Edit> toParent(List<Edit> edits) {
    List<Edit> written = new ArrayList<>();
    int next = 0;
    while (next < edits.size()) {
      // Edits that meet may share a line prefix or an escape, so they are written as one.
      Span reach = reachOf(edits.get(next));
      StringBuilder replacement = new StringBuilder();
      int copied = reach.start();
      for (; next < edits.size() && reachOf(edits.get(next)).start() <= reach.end(); next++) {
        Edit edit = edits.get(next);
        replacement.append(text, copied, edit.start()).append(edit.text());
        copied = edit.end();
        reach = new Span(reach.start(), Math.max(reach.end(), reachOf(edit).end()));
      }
      written.add(write(new Edit(reach, replacement.append(text, copied, reach.end()).toString())));
    }
    return written;
  }

  /**
   * An escape is replaced whole. So is a tab that is partly prefix, whose width depends on its
   * column.
   */
  private Span reachOf(Edit edit) {
    int start = edit.start();
    int end = edit.end();
    for (Segment segment : region.map().touchingVirtual(edit.span())) {
      Span escape = segment.virtual();
      boolean leadsLine =
          escape.start() == edit.end() && startsLine(edit.end()) && !segment.endsLine();
      if (!segment.verbatim() && (escape.overlaps(edit.span()) || leadsLine)) {
        start = Math.min(start, escape.start());
        end = Math.max(end, escape.end());
      }
    }
    return new Span(start, end);
  }

  private Edit write(Edit edit) {
    String added = edit.text();
    String following = text.substring(edit.end(), Math.min(text.length(), edit.end() + 1));
    boolean endsAtLineStart = added.isEmpty() ? startsLine(edit.start()) : added.endsWith("\n");
    boolean nextLineStays = endsAtLineStart && startsLine(edit.end());
    boolean needsPrefix =
        startsLine(edit.start()) && !keepsPrefix(edit, added + following, nextLineStays);

    int start = needsPrefix ? lineStart(edit.start()) : afterGap(edit.start());
    int end =
        startsLine(edit.end()) && !nextLineStays ? afterGap(edit.end()) : beforeGap(edit.end());
    Span replaced = new Span(start, Math.max(start, end));
    if (region.skipped().stream().anyMatch(replaced::overlaps)) {
      throw new EditRefusedException("it reaches across lines that are not code");
    }

    String ownBreak = region.embedding().lineBreak();
    StringBuilder written = new StringBuilder();
    String[] lines = added.split("\n", -1);
    for (int i = 0; i < lines.length; i++) {
      boolean last = i == lines.length - 1;
      String rest = lines[i] + (last ? following : "\n");
      // After an inline region, the parent's closing delimiter is on the last line.
      boolean lineExists = !rest.isEmpty() || !region.embedding().wholeLines();
      boolean prefixed = (i > 0 || needsPrefix) && !(last && nextLineStays) && lineExists;
      String escaped = region.embedding().escape().apply(lines[i]);
      written
          .append(prefixed ? prefixFor(rest) : "")
          .append(
              i > 0 || startsLine(edit.start())
                  ? region.embedding().lineEscape().apply(escaped)
                  : escaped)
          .append(last ? "" : ownBreak.isEmpty() ? lineBreak : ownBreak);
    }
    return new Edit(replaced, written.toString());
  }

  /** A line's prefix may be shorter than the usual one, and then is wrong before white space. */
  private boolean keepsPrefix(Edit edit, String newLine, boolean nextLineStays) {
    boolean onlyWholeLines = nextLineStays && (edit.span().isEmpty() || edit.text().isEmpty());
    if (onlyWholeLines || newLine.isEmpty()) {
      return false;
    }
    String present =
        parent.substring(
            lineStart(edit.start()), Math.max(lineStart(edit.start()), afterGap(edit.start())));
    boolean hadText = edit.start() < text.length() && text.charAt(edit.start()) != '\n';
    return present.equals(prefixFor(newLine))
        || (hadText && !Character.isWhitespace(newLine.charAt(0)));
  }

  private String prefixFor(String line) {
    String prefix = region.embedding().linePrefix();
    return line.startsWith("\n") ? prefix.stripTrailing() : prefix;
  }

  private boolean startsLine(int offset) {
    return offset == 0 ? region.embedding().wholeLines() : text.charAt(offset - 1) == '\n';
  }

  /** Where the parent's line starts, before its prefix, for an offset that starts a line. */
  private int lineStart(int offset) {
    int start = beforeGap(offset);
    for (Span skipped : region.skipped()) {
      start = skipped.start() == start ? skipped.end() : start;
    }
    return start;
  }

  private int afterGap(int offset) {
    return region.map().isEmpty() ? region.extent().start() : region.map().sourceAfterGap(offset);
  }

  private int beforeGap(int offset) {
    return region.map().isEmpty() || (offset == 0 && startsLine(0))
        ? region.extent().start()
        : region.map().sourceBeforeGap(offset);
  }
}
