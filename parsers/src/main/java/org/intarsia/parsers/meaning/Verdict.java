package org.intarsia.parsers.meaning;

import org.jspecify.annotations.Nullable;

/**
 * The part of a formatter's output that {@link MeaningGuard} lets through.
 *
 * @param objection why that is less than all of it, if a user would want to know
 */
public record Verdict(String text, @Nullable Objection objection) {
  /**
   * A change that was withheld.
   *
   * @param offset in the text before formatting
   * @param change it completes "The formatter would …"
   */
  public record Objection(int offset, String change) {
    static final String CODE = "change more than the layout";
    static final String SPACE = "change white space that has a meaning";
    static final String HOLE = "change the code around a value that the host fills in";
    static final String MARK = "change text that another tool reads";
  }
}
