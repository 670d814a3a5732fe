package org.intarsia.mapping;

import java.util.List;
import java.util.function.Predicate;

/** Binary search by a condition. */
final class Bisect {
  private Bisect() {}

  /**
   * The first index from which the condition holds for the rest of the list, or the list's size.
   */
  static <T> int first(List<T> sorted, Predicate<T> condition) {
    int low = 0;
    int high = sorted.size();
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (condition.test(sorted.get(middle))) {
        high = middle;
      } else {
        low = middle + 1;
      }
    }
    return low;
  }
}
