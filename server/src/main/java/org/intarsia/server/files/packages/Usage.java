package org.intarsia.server.files.packages;

import java.nio.file.Path;
import org.intarsia.parsers.language.Languages;
import org.intarsia.parsers.lexing.Tokens;
import org.intarsia.server.files.TextFile;

/**
 * A way in which code uses a name. Comments and strings do not count, since they never run.
 *
 * @param owner the word before the dot of a member, or nothing if any will do
 */
public record Usage(String owner, String name, boolean isOption) {
  /** In characters. A longer file was made by a program. */
  private static final int LONGEST = 500_000;

  boolean isIn(Path file) {
    String code = TextFile.textOrNothing(file);
    if (code.length() > LONGEST || !code.contains(name)) {
      return false;
    }
    Tokens tokens =
        Languages.profile(file.toString().endsWith(".py") ? "python" : "typescript").tokens(code);
    return tokens.any(
        i ->
            tokens.get(i).is(name)
                && (isOption
                    ? tokens.get(i - 1).isAny("(", "{", ",") && tokens.get(i + 1).isAny(":", "=")
                    : tokens.get(i - 1).isAny(".", "?.")
                        && (owner.isEmpty() || tokens.get(i - 2).is(owner))));
  }
}
