package org.intarsia.server.front.setup;

/**
 * Lines of code between two comments, so that they can be found and replaced later.
 *
 * @param comment what starts a comment in the file's language
 */
record MarkedBlock(String comment, String code) {
  /** The text with this block in place of the earlier one, or else at its end. */
  String in(String text) {
    String first = comment + " >>> intarsia setup";
    String last = comment + " <<< intarsia setup";
    String block = first + "\n" + code + last;
    int start = text.indexOf(first);
    if (start < 0) {
      return withBlankLine(text) + block + "\n";
    }
    int end = text.indexOf(last, start);
    if (end < 0) {
      throw new UnmergeableException("It has `%s` but not `%s`.".formatted(first, last));
    }
    return text.substring(0, start) + block + text.substring(end + last.length());
  }

  /** The text with a blank line at its end, unless it is empty. */
  static String withBlankLine(String text) {
    if (text.isEmpty() || text.endsWith("\n\n")) {
      return text;
    }
    return text + (text.endsWith("\n") ? "\n" : "\n\n");
  }
}
