package org.intarsia.parsers.rules;

import java.util.List;

/**
 * One {@code [[regions]]} table of the config: the code between two patterns is a region.
 *
 * @param files globs; one with a slash matches the end of a path, any other a file's name
 * @param language the label of the code between the two patterns
 * @param begin with {@code end}, a pattern in RE2 syntax in which {@code ^} and {@code $} match at
 *     each line, and {@code \n} matches any line break
 */
public record RegionRule(List<String> files, String language, String begin, String end) {
  /** Throws {@link IllegalArgumentException}, with a message for the user, for a bad pattern. */
  public RegionRule {
    files = List.copyOf(files);
    files.forEach(UserPatterns::ofGlob);
    UserPatterns.ofRegex("begin", begin);
    UserPatterns.ofRegex("end", end);
  }
}
