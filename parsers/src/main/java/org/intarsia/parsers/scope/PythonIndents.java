package org.intarsia.parsers.scope;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;

/**
 * Finds the lines that go back to a column at which no open suite starts. Ruff never recovers from
 * one, and would blame every later block.
 */
final class PythonIndents {
  private record Level(int column, int excess) {}

  private final Deque<Level> open = new ArrayDeque<>(List.of(new Level(0, 0)));

  /** Takes each statement that starts a line, and tells by how much it is too far right. */
  int excessAt(int column) {
    boolean wentBack = false;
    while (open.getFirst().column > column) {
      open.pop();
      wentBack = true;
    }
    Level outer = open.getFirst();
    if (outer.column < column) {
      open.push(new Level(column, wentBack ? column - outer.column + outer.excess : 0));
    }
    return open.getFirst().excess;
  }
}
