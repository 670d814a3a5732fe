package org.intarsia.server.core.evidence;

import java.io.File;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.intarsia.parsers.lexing.Spelling;
import org.intarsia.server.core.documents.Documents;
import org.intarsia.server.core.evidence.Misuse.Kind;
import org.intarsia.server.files.TextFile;
import org.intarsia.server.files.Uris;
import org.intarsia.server.files.packages.DeclaredNames;
import org.intarsia.server.files.packages.OwnPackage;
import org.intarsia.server.files.packages.Repository;
import org.intarsia.server.files.packages.RepositoryIndex;
import org.intarsia.server.files.packages.Usage;

/** Weighs the misuses on one page. It reads the disk, so it runs outside the session's loop. */
final class MisuseJudge {
  private static final Pattern PLAIN_DECORATOR =
      Pattern.compile(
          "@(?:\\w++\\.)*+(?:property|classmethod|staticmethod|abstractmethod|override|final|\\w*contextmanager|dataclass)\\b.*");
  private static final Pattern PLAIN_VALUE =
      Pattern.compile("[\\w.]++: *+(?:int|float|bool|str|bytes) *+(?:[=#].*)?");
  private static final Pattern MADE_AT_RUN_TIME =
      Pattern.compile(
          "globals\\(\\)|locals\\(\\)|sys\\.modules|setattr\\(|(?i:lazy_?(?:load|module|import))|import \\*");
  private static final Pattern MADE_UP =
      Pattern.compile(
          "(?:^|[./])(?:(?:[Mm]y|[Yy]our|[Ss]ome)[-_A-Z]\\w*+|[Ff]oo|[Bb]az|xxx|XXX|(?:module|feature|function|method|class|field|plugin|[A-Z][a-z]++)[-_]?[Nn]ame)$");
  private static final int MOST_SIBLINGS = 200;

  private final RepositoryIndex index;
  private final Class<? extends OwnPackage> ecosystem;
  private final String document;
  private final String page;
  private final Set<String> introduced;

  /**
   * {@code page} is the code of all its examples, and {@code document} the text that the server has
   * seen.
   */
  MisuseJudge(
      RepositoryIndex index, Class<? extends OwnPackage> ecosystem, String document, String page) {
    this.index = index;
    this.ecosystem = ecosystem;
    this.document = document;
    this.page = page;
    this.introduced = DeclaredNames.of(page).all();
  }

  /** Whether a name is plainly one that the reader is to replace. */
  static boolean isMadeUp(String name) {
    return MADE_UP.matcher(name).find();
  }

  /**
   * A type checker sees less than a run does. So a name that the project's own tests or programs
   * use in the same way is no error, unless all that can be used is listed in one place.
   */
  Weight weigh(Misuse misuse) {
    Weight weight = byDeclaration(misuse);
    boolean isListed =
        (misuse.kind() == Kind.PARAMETER
            && misuse.line() >= 0
            && !isChangedAtRunTime(misuse, filesOf(misuse)));
    boolean isInUse =
        weight == Weight.ERROR
            && !isListed
            && (misuse.kind() == Kind.MEMBER || misuse.kind() == Kind.PARAMETER)
            && index.shows(
                new Usage(
                    misuse.isModule() ? moduleOf(misuse) : "",
                    misuse.name(),
                    misuse.kind() == Kind.PARAMETER));
    return isInUse ? Weight.WARNING : weight;
  }

  /** The name under which a module is mostly imported. */
  private static String moduleOf(Misuse misuse) {
    return misuse
        .files()
        .get(0)
        .replaceAll("(?:/__init__|/index)?\\.[\\w.]++$", "")
        .replaceAll(".*/", "");
  }

  private static List<Path> filesOf(Misuse misuse) {
    return misuse.files().stream()
        .filter(each -> !Documents.isVirtual(each))
        .flatMap(each -> Uris.path(Uris.ofKey(StringUtils.prependIfMissing(each, "/"))).stream())
        .toList();
  }

  private Weight byDeclaration(Misuse misuse) {
    if (isMadeUp(misuse.name())) {
      return Weight.HINT;
    }
    if (misuse.kind() == Kind.MODULE) {
      boolean isMissing =
          index.repository().packages(ecosystem).stream()
              .filter(own -> own.covers(misuse.name()))
              .max(Comparator.comparingInt(own -> own.name().length()))
              .filter(own -> own.lacks(misuse.name()))
              .isPresent();
      return isMissing ? Weight.ERROR : Weight.HINT;
    }
    List<Path> files = filesOf(misuse);
    Path own =
        files.stream()
            .filter(
                each -> each.startsWith(index.repository().top()) && !Repository.isInstalled(each))
            .findFirst()
            .orElse(null);
    if (misuse.files().isEmpty() || isIntroduced(misuse)) {
      return Weight.HINT;
    }
    // A name in capitals is mostly a setting, which comes at run time.
    boolean isSetting =
        misuse.kind() == Kind.MEMBER && !misuse.isModule() && misuse.name().matches("[A-Z_]++");
    boolean isOpen =
        misuse.isOpen()
            || isSetting
            || isChangedAtRunTime(misuse, files)
            || (misuse.kind() == Kind.MEMBER && own != null && loadsPlugin(own));
    if (misuse.kind() == Kind.VALUE) {
      return isOpen
          ? Weight.HINT
          : misuse.isOnPage()
              ? Weight.ERROR
              : own == null
                  ? Weight.HINT
                  : isClass(misuse, own) || own.toString().matches(".*\\.d\\.[cm]?ts")
                      ? Weight.WARNING
                      : Weight.ERROR;
    }
    if (misuse.kind() == Kind.ARGUMENT_COUNT) {
      // A class may take any names that its package knows, whatever its fields are.
      boolean mayTakeMore =
          own != null
              && isClass(misuse, own)
              && !misuse.members().isEmpty()
              && declaredAround(own).all().containsAll(misuse.members());
      return isOpen || misuse.isGlobal()
          ? Weight.HINT
          : misuse.isOnPage() || (own != null && !mayTakeMore)
              ? Weight.ERROR
              : misuse.line() < 0 ? Weight.WARNING : Weight.HINT;
    }
    if (misuse.isGlobal()) {
      return isSlip(misuse, isOpen, Set.of()) ? Weight.WARNING : Weight.HINT;
    }
    return misuse.isOnPage()
        ? onPage(misuse, isOpen)
        : own != null ? inOwn(misuse, own, isOpen) : inForeign(misuse, files, isOpen);
  }

  /**
   * Many a class converts what it is made from. Types that are written apart from the code are
   * often stricter too.
   */
  private static boolean isClass(Misuse misuse, Path file) {
    return misuse.line() >= 0
        && TextFile.textOrNothing(file)
            .lines()
            .skip(misuse.line())
            .findFirst()
            .orElse("")
            .strip()
            .startsWith("class ");
  }

  private boolean isIntroduced(Misuse misuse) {
    return misuse.kind() == Kind.MEMBER
        ? introduced.contains(misuse.name()) && !isModule(misuse)
        : misuse.kind() == Kind.PARAMETER && DeclaredNames.definedIn(page).contains(misuse.name());
  }

  /** A page does not add to a module by having a variable of the same name. */
  private boolean isModule(Misuse misuse) {
    return misuse.isModule()
        && !misuse.isOnPage()
        && !Pattern.compile("\\." + Pattern.quote(misuse.name()) + " *=[^=]").matcher(page).find();
  }

  /** A page shows only a part of its own types, but they may inherit from those of the package. */
  private Weight onPage(Misuse misuse, boolean isOpen) {
    boolean isInherited = misuse.line() >= 0;
    List<Set<String>> sources =
        isInherited
            ? index.repository().packages(ecosystem).stream()
                .map(each -> index.declaredIn(each).all())
                .toList()
            : List.of();
    if ((misuse.kind() == Kind.MEMBER || isOpen)
        && sources.stream().anyMatch(names -> names.contains(misuse.name()))) {
      return Weight.HINT;
    }
    if (isSlip(misuse, isOpen, isInherited ? DeclaredNames.wordsIn(page) : Set.of())
        || (misuse.name().length() > 5
            && sources.stream().anyMatch(names -> isSlip(misuse, isOpen, names)))) {
      return Weight.ERROR;
    }
    return isOpen || (isInherited && misuse.kind() == Kind.MEMBER && !isPlainResult(misuse))
        ? Weight.HINT
        : misuse.kind() == Kind.MEMBER && isInherited
            ? Weight.ERROR
            : misuse.kind() == Kind.PARAMETER && isInherited ? Weight.ERROR : Weight.WARNING;
  }

  /** The block's own function says what it returns, and no decorator can change that. */
  private boolean isPlainResult(Misuse misuse) {
    List<String> lines = document.lines().limit(misuse.line() + 1L).map(String::strip).toList();
    return misuse.isPlain()
        && lines.get(lines.size() - 1).matches("def .*-> (?:int|float|bool|str|bytes):.*")
        && (lines.size() < 2 || !lines.get(lines.size() - 2).startsWith("@"));
  }

  /** Another project's package that is named after this one may add members to it. */
  private boolean loadsPlugin(Path file) {
    return index
        .repository()
        .holding(file)
        .filter(
            own ->
                RepositoryIndex.importedBy(page, ecosystem)
                    .anyMatch(
                        module ->
                            module.contains(own.name())
                                && index.repository().packages().stream()
                                    .noneMatch(each -> each.covers(module))))
        .isPresent();
  }

  private DeclaredNames declaredAround(Path file) {
    return index
        .repository()
        .holding(file)
        .map(index::declaredIn)
        .orElseGet(() -> DeclaredNames.inFile(file));
  }

  private Weight inOwn(Misuse misuse, Path file, boolean isOpen) {
    DeclaredNames declared = declaredAround(file);
    if (misuse.isModule()
        && RepositoryIndex.passesOn(TextFile.textOrNothing(file), misuse.name())) {
      return Weight.HINT;
    }
    boolean isScript = file.toString().matches(".*\\.[cm]?jsx?");
    // Only what stands at the top of a file could be a member of a module, unless JavaScript puts
    // it there.
    boolean isDeclared =
        (misuse.isModule() && !isScript ? declared.atTop() : declared.all())
            .contains(misuse.name());
    if (isOpen || misuse.types().stream().anyMatch(index::isAugmented)) {
      return !isDeclared && isSlip(misuse, isOpen, declared.all()) ? Weight.ERROR : Weight.HINT;
    }
    // What a module exports and what a function takes is all written in one place.
    boolean isComplete =
        misuse.kind() == Kind.EXPORT
            ? !isScript
            : misuse.kind() == Kind.PARAMETER && misuse.line() >= 0;
    return isComplete || !isDeclared
        ? Weight.ERROR
        : misuse.kind() == Kind.PARAMETER ? Weight.WARNING : Weight.HINT;
  }

  /** The docs may be written for another version or platform of it, so only a slip is certain. */
  private Weight inForeign(Misuse misuse, List<Path> files, boolean isOpen) {
    Set<String> words =
        misuse.line() < 0
            ? Set.of()
            : files.stream()
                .flatMap(MisuseJudge::withSiblings)
                .flatMap(file -> DeclaredNames.wordsIn(TextFile.textOrNothing(file)).stream())
                .collect(Collectors.toSet());
    if (words.contains(misuse.name()) && misuse.kind() != Kind.PARAMETER) {
      return Weight.HINT;
    }
    boolean isBuiltIn = files.stream().allMatch(file -> file.endsWith("builtins.pyi"));
    if (isBuiltIn && !misuse.isPlain()) {
      return isSlip(misuse, isOpen, words) ? Weight.WARNING : Weight.HINT;
    }
    if (isBuiltIn || isSlip(misuse, isOpen, words)) {
      return Weight.ERROR;
    }
    return !isOpen && (misuse.isModule() || misuse.kind() != Kind.MEMBER)
        ? Weight.WARNING
        : Weight.HINT;
  }

  /** The file that stands for a folder gets its names from those beside it. */
  private static Stream<Path> withSiblings(Path file) {
    File[] siblings =
        String.valueOf(file.getFileName()).startsWith("__init__.")
            ? file.toFile().getParentFile().listFiles()
            : null;
    return siblings == null
        ? Stream.of(file)
        : Stream.concat(
            Stream.of(file), Stream.of(siblings).sorted().limit(MOST_SIBLINGS).map(File::toPath));
  }

  /** What is open to additions may well take a name in another style or number. */
  private static boolean isSlip(Misuse misuse, boolean isOpen, Set<String> otherwise) {
    return (misuse.members().isEmpty() ? otherwise : misuse.members())
        .stream()
            .anyMatch(
                each ->
                    isOpen
                        ? Spelling.isTypoOf(misuse.name(), each)
                        : Spelling.isSlipOf(misuse.name(), each));
  }

  /**
   * A decorator or a base class may change what something takes, and a module may make its names as
   * it runs.
   */
  private boolean isChangedAtRunTime(Misuse misuse, List<Path> files) {
    if (misuse.line() < 0 || misuse.kind() == Kind.MEMBER) {
      return false;
    }
    String text =
        misuse.isOnPage() || files.isEmpty() ? document : TextFile.textOrNothing(files.get(0));
    if (misuse.kind() == Kind.EXPORT) {
      return MADE_AT_RUN_TIME.matcher(text.replaceAll("from \\.[\\w.]*+ import \\*", "")).find();
    }
    List<String> lines = text.lines().limit(misuse.line() + 1L).map(String::strip).toList();
    String declaration = lines.isEmpty() ? "" : lines.get(lines.size() - 1);
    String above = lines.size() < 2 ? "" : lines.get(lines.size() - 2);
    boolean isFunction = declaration.matches("(?:export )?(?:async )?(?:def|function) .*");
    boolean isAlias =
        misuse.kind() != Kind.VALUE
            && !isFunction
            && !declaration.startsWith("class ")
            && !PLAIN_VALUE.matcher(declaration).matches();
    // With no annotation, a type is only a guess from the default value.
    boolean isUntyped =
        misuse.kind() == Kind.VALUE && declaration.matches("(?:async )?def [^:]*+:");
    return (misuse.isOnPage() && !isFunction)
        || isUntyped
        || isAlias
        || ((above.startsWith("@") || above.equals(")"))
            && !PLAIN_DECORATOR.matcher(above).matches());
  }
}
