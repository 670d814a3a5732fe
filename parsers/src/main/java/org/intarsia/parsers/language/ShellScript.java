package org.intarsia.parsers.language;

import java.util.List;
import org.intarsia.mapping.Span;

/**
 * The commands, variables, quotes and here-documents of a shell script.
 *
 * @param commands the words that start a command, assignments included
 * @param variables the names after a dollar sign
 * @param closers the text that would finish the script; empty if it is finished
 */
public record ShellScript(
    List<Command> commands,
    List<Span> variables,
    List<Span> singleQuoted,
    List<HereDocument> hereDocuments,
    String closers) {
  /**
   * The first word of a command.
   *
   * @param always whether it runs whenever the script gets that far
   */
  public record Command(Span word, boolean always) {}

  /**
   * The lines between {@code <<NAME} and {@code NAME}.
   *
   * @param expands whether dollar signs and backslashes keep their meaning
   * @param stripsTabs whether it was opened with {@code <<-}
   */
  public record HereDocument(String delimiter, boolean expands, boolean stripsTabs, Span body) {}

  public static ShellScript read(String text) {
    return new ShellLexer(text).read();
  }
}
