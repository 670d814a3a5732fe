package org.intarsia.parsers.language;

import java.util.List;

/**
 * A language as one project has configured it.
 *
 * @param shared whether a region sees the earlier ones unless it says otherwise
 * @param prelude code that every virtual document of the language starts with
 */
public record Language(Profile profile, boolean shared, String prelude) {
  /** The file extensions, without the dot. Virtual documents get the first. */
  public List<String> extensions() {
    return profile.extensions;
  }
}
