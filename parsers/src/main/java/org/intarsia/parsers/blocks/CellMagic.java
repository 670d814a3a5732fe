package org.intarsia.parsers.blocks;

import java.util.Optional;
import java.util.Set;
import org.intarsia.parsers.api.Host;
import org.intarsia.parsers.language.Languages;
import org.intarsia.parsers.language.Profile;

/** Reads the {@code %%magic} with which IPython runs a cell in another way. */
public final class CellMagic {
  private static final Set<String> OF_PYTHON =
      Set.of("time", "timeit", "capture", "prun", "debug", "python", "python3", "pypy");

  private CellMagic() {}

  /** The language of the lines below a cell's first, if that is such a magic. It may be empty. */
  public static Optional<String> languageAfter(String firstLine, String kernel, Host host) {
    if (!Languages.profile(kernel).has(Profile.Trait.IPYTHON) || !firstLine.startsWith("%%")) {
      return Optional.empty();
    }
    String[] words = firstLine.substring(2).strip().split("\\s+", 0);
    String last = words[words.length - 1];
    return Optional.of(
        switch (words[0]) {
          case "writefile", "file" -> host.languageOfFile(last).orElse("");
          case "script" -> host.languageOf(last);
          default -> OF_PYTHON.contains(words[0]) ? kernel : host.languageOf(words[0]);
        });
  }
}
