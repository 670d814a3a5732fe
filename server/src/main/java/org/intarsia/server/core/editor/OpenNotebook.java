package org.intarsia.server.core.editor;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.intarsia.mapping.Bisect;
import org.intarsia.mapping.Text;
import org.intarsia.parsers.jupyter.JoinedCells;

/**
 * A notebook as the editor has it at one moment. The rest of the session knows it as one file, the
 * {@link JoinedCells}.
 */
public final class OpenNotebook {
  /** The joined text has the notebook's URI with this added, as its file may be open too. */
  static final String SUFFIX = ".intarsia-cells";

  /** One cell's document. */
  public record Cell(String uri, String language, List<String> tags, int version, Text text) {}

  private final String uri;
  private final List<Cell> cells;

  /** The line of the joined text on which each cell starts. */
  private final int[] firstLines;

  public OpenNotebook(String notebookUri, List<Cell> cells) {
    this.uri = joinedUri(notebookUri);
    this.cells = List.copyOf(cells);
    firstLines = new int[cells.size()];
    for (int i = 0, line = 1; i < firstLines.length; line += cells.get(i++).text.lineCount() + 1) {
      firstLines[i] = line;
    }
  }

  public static String joinedUri(String notebookUri) {
    return notebookUri + SUFFIX;
  }

  /** That of the joined text. */
  public String uri() {
    return uri;
  }

  public List<Cell> cells() {
    return cells;
  }

  public String joinedText() {
    return cells.stream()
        .map(cell -> JoinedCells.part(cell.language, cell.tags, cell.text.content()))
        .collect(Collectors.joining());
  }

  /** The index of a cell, or -1. */
  int indexOf(String cellUri) {
    return IntStream.range(0, cells.size())
        .filter(i -> cells.get(i).uri.equals(cellUri))
        .findFirst()
        .orElse(-1);
  }

  /** The index of the cell that a line of the joined text belongs to. */
  int indexAt(int line) {
    return Math.max(0, Bisect.first(firstLines.length, i -> firstLines[i] > line) - 1);
  }

  int firstLine(int index) {
    return firstLines[index];
  }
}
