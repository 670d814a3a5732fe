package org.intarsia.server.core.shadow;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.intarsia.server.files.ProjectFiles;
import org.intarsia.server.files.TextFile;

/** The libraries of a Cargo workspace. */
final class RustCode implements OwnCode {
  private static final Pattern PUBLIC = Pattern.compile("(?m)^pub (?:use [^;]*+|[\\w ]++)");
  private static final Pattern CONDITION = Pattern.compile("\\bcfg(?:_\\w++!|\\((?!test\\)))");
  private static final Pattern WORD = Pattern.compile("\\w++");
  private static final Pattern COMMENT = Pattern.compile("//.*+");

  /** What gives a type members that no source shows, unless macros are run. */
  private static final Pattern GENERATES =
      Pattern.compile(
          "#\\[derive\\((?:[^)]*,)?\\s*+(?!(?:serde::)?(?:Debug|Clone|Copy|Default|Hash|(?:Partial)?(?:Eq|Ord)|Serialize|Deserialize)\\b)\\w|\\binclude!|\\bpaste!|pub use (?!crate|self|super)[\\w:]++\\*");

  private final List<CargoPackage> libraries;
  private final boolean isWhole;

  /** {@code isWhole} says that the server has every feature and dependency, and runs macros. */
  RustCode(List<CargoPackage> libraries, boolean isWhole) {
    this.libraries = libraries;
    this.isWhole = isWhole;
  }

  @Override
  public boolean holds(Path file) {
    return sourceOf(file).isPresent();
  }

  /** What the first library offers at its top. A name in lower case is more likely a variable. */
  @Override
  public Optional<String> importOf(String name) {
    return libraries.stream()
        .limit(1)
        .filter(any -> name.matches("[A-Z]\\w*+"))
        .filter(
            each ->
                PUBLIC
                    .matcher(TextFile.textOrNothing(each.source()))
                    .results()
                    .anyMatch(item -> wordsIn(item.group()).anyMatch(name::equals)))
        .map(each -> "use %s::%s;".formatted(each.crate(), name))
        .findFirst();
  }

  @Override
  public boolean hasTraits() {
    return true;
  }

  /**
   * What a crate of the workspace declares or exports may be left out by a condition, or for want
   * of a dependency.
   */
  @Override
  public boolean mayHaveMore(Path file, String name) {
    Pattern declaration =
        Pattern.compile(
            "(?:\\b(?:fn|struct|enum|trait|type|mod|const|static|pub|macro_rules!) |\\bpub use [^;]*?\\b)"
                + Pattern.quote(name)
                + "\\b|(?m:^\\s*+)"
                + Pattern.quote(name)
                + "\\s*+[,({]");
    Predicate<String> hides =
        text ->
            text.contains(name)
                && declaration.matcher(text).find()
                && (!isWhole || CONDITION.matcher(text + codeOf(file)).find());
    return (!isWhole && GENERATES.matcher(codeOf(file)).find())
        || libraries.stream().anyMatch(each -> hasFile(each, hides));
  }

  private static boolean hasFile(CargoPackage library, Predicate<String> test) {
    try {
      return ProjectFiles.in(library.source().resolveSibling("")).stream()
          .filter(each -> each.toString().endsWith(".rs"))
          .map(RustCode::codeOf)
          .anyMatch(test);
    } catch (IOException e) {
      return true;
    }
  }

  private static String codeOf(Path file) {
    return COMMENT.matcher(TextFile.textOrNothing(file)).replaceAll("");
  }

  private Optional<Path> sourceOf(Path file) {
    return libraries.stream()
        .map(each -> each.source().resolveSibling(""))
        .filter(file::startsWith)
        .findFirst();
  }

  private static Stream<String> wordsIn(String text) {
    return WORD.matcher(text).results().map(MatchResult::group);
  }
}
