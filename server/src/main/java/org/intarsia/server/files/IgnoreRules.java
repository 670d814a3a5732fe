package org.intarsia.server.files;

import static java.util.Objects.requireNonNullElse;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import org.intarsia.child.discovery.Ancestors;

/** Patterns in the syntax of {@code .gitignore}, for the paths below one folder. */
public final class IgnoreRules {
  private static final Pattern ESCAPE_OR_BRACE = Pattern.compile("\\\\(.)|([{}])");

  private record Rule(Glob glob, boolean ignores, boolean onlyFolders) {}

  private final Path folder;
  private final List<Rule> rules = new ArrayList<>();

  public IgnoreRules(Path folder, List<String> lines) {
    this.folder = folder;
    for (String line : lines) {
      String pattern = line.replaceFirst("(?<!\\\\) +$", "");
      if (!pattern.isEmpty() && !pattern.startsWith("#")) {
        rule(pattern).ifPresent(rules::add);
      }
    }
  }

  /** A file that is not there, or not text, has no rules. */
  static IgnoreRules in(Path folder, String fileName) {
    try {
      return new IgnoreRules(
          folder, TextFile.read(folder.resolve(fileName)).text().lines().toList());
    } catch (UnreadableFileException e) {
      return new IgnoreRules(folder, List.of());
    }
  }

  /** Whether the last matching rule ignores the path; empty if no rule matches. */
  Optional<Boolean> lastMatch(Path path, boolean isFolder) {
    if (rules.isEmpty() || !path.startsWith(folder) || path.equals(folder)) {
      return Optional.empty();
    }
    Path relative = folder.relativize(path);
    return rules.stream()
        .filter(rule -> (isFolder || !rule.onlyFolders) && rule.glob.matches(relative))
        .reduce((earlier, later) -> later)
        .map(Rule::ignores);
  }

  /** Whether a file, or a folder above it, is ignored. */
  public boolean ignores(Path file) {
    return Ancestors.of(file).anyMatch(each -> lastMatch(each, !each.equals(file)).orElse(false));
  }

  private static Optional<Rule> rule(String line) {
    boolean ignores = !line.startsWith("!");
    String pattern = line.substring(ignores ? 0 : 1).replaceFirst("/$", "");
    String glob = pattern.contains("/") ? pattern.replaceFirst("^\\.?/", "") : "**/" + pattern;
    String literal =
        ESCAPE_OR_BRACE
            .matcher(glob.endsWith("/**") ? glob + "/*" : glob)
            .replaceAll(
                found ->
                    Matcher.quoteReplacement(
                        "[" + requireNonNullElse(found.group(1), found.group()) + "]"));
    try {
      return Optional.of(new Rule(Glob.compile(literal), ignores, line.endsWith("/")));
    } catch (PatternSyntaxException e) {
      // As for git, such a pattern fits nothing.
      return Optional.empty();
    }
  }
}
