package org.intarsia.parsers.language;

import java.util.List;

/**
 * What Intarsia knows about one language.
 *
 * @param id the LSP language id
 * @param aliases labels for it other than its id and its extensions, in lower case
 * @param extensions without the dot; virtual documents get the first
 * @param shared whether a region sees the earlier ones unless it says otherwise
 * @param prelude code that every virtual document of the language starts with
 */
public record Language(
    String id, List<String> aliases, List<String> extensions, boolean shared, String prelude) {
  public Language {
    aliases = List.copyOf(aliases);
    extensions = List.copyOf(extensions);
  }
}
