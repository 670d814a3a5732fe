package org.intarsia.mapping;

import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.Predicate;

/** Binary search by a condition. */
public final class Bisect {
  private Bisect() {}

  /**
   * The first index from which the condition holds for the rest of the list, or the list's size.
   */
  public static <T> int first(List<T> sorted, Predicate<T> condition) {
    return first(sorted.size(), index -> condition.test(sorted.get(index)));
  }

  /** The first index from which the condition holds for all below a size, or that size. */
  public static int first(int size, IntPredicate condition) {
    int low = 0;
    int high = size;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (condition.test(middle)) {
        high = middle;
      } else {
        low = middle + 1;
      }
    }
    return low;
  }
}
