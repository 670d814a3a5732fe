package org.intarsia.server.batch;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.intarsia.mapping.RegionNode;
import org.intarsia.parsers.RegionParser;
import org.intarsia.parsers.language.Languages;
import org.intarsia.parsers.language.Profile;
import org.intarsia.server.files.FileWalker;
import org.intarsia.server.files.LanguageFamily;
import org.intarsia.server.files.TextFile;
import org.intarsia.server.files.packages.DeclaredNames;
import org.intarsia.server.files.packages.Repository;

/**
 * Tells which hosts a set of changed files may have broken. It goes by words and not by meaning, so
 * that it errs towards more: a change reaches each source file that mentions a name or the file
 * name of one that it has reached, and a page is affected if its code mentions any of those.
 */
public final class AffectedPages {
  /** With more, going through them takes longer than it saves. */
  private static final int MOST_CHANGES = 200;

  private static final Pattern NEVER_READ =
      Pattern.compile(
          "(?i).*\\.(?:png|jpe?g|gif|webp|avif|ico|pdf|woff2?|ttf|mp[34])|(?:licen[cs]e|copying|notice|authors)(?:\\.txt)?");
  private static final Set<String> SETTINGS =
      Set.of("", "json", "jsonc", "json5", "toml", "yaml", "ini", "xml", "groovy", "kotlin");
  private static final Pattern SETTINGS_AS_CODE =
      Pattern.compile("\\..*+|(?:conf|setup)\\.py|build\\.rs|.*\\.config\\.\\w++");
  private static final Pattern NAMED_BY_FOLDER =
      Pattern.compile("(?:index|__init__|mod|lib|main)\\..*+|.*\\.(?:go|java)");
  private static final Pattern UNNAMED_EXPORT =
      Pattern.compile("export (?:default|=)|module\\.exports|as default\\b");

  /** What these declare is seen with no import. */
  private static final Pattern AMBIENT =
      Pattern.compile(
          "(?m)\\bdeclare (?:global|module)\\b|^declare |^\\s*+(?:#\\[macro_export|impl\\s*+<[^\\n]* for )");

  private static final Pattern IMPORT =
      Pattern.compile(
          "(?m)^[ \\t>]*+(?:from \\S++ import|import|export [{*]|(?:pub )?use [\\w:]++[;{]|.*\\brequire\\()(?:[^\\n({]*+[({][^)}]*+)?.*+");

  private final RegionParser parser;
  private final Set<Path> changed;

  /** By the family of languages. */
  private final Map<String, Set<String>> words = new HashMap<>();

  /** The families in which it cannot be told what a change reaches. */
  private final Set<String> unknown = new HashSet<>();

  private boolean affectsAll;

  /**
   * {@code top} is the real path of a repository, and {@code changed} what {@link GitChanges}
   * gives.
   */
  public AffectedPages(Path top, String revision, Set<Path> changed, RegionParser parser)
      throws IOException {
    this.parser = parser;
    this.changed = changed;
    affectsAll = changed.size() > MOST_CHANGES || !GitChanges.hasCommit(top);
    Map<String, Set<Path>> sources = new HashMap<>();
    for (Path file : changed) {
      String name = String.valueOf(file.getFileName());
      affectsAll |= SETTINGS_AS_CODE.matcher(name).matches();
      if (!affectsAll && !NEVER_READ.matcher(name).matches()) {
        note(file, GitChanges.changedLines(revision, top, file), sources);
      }
    }
    if (!affectsAll && !sources.isEmpty()) {
      Map<String, List<Path>> all =
          FileWalker.of(top).stream()
              .collect(Collectors.groupingBy(file -> LanguageFamily.of(languageOf(file))));
      sources.forEach(
          (family, files) -> follow(family, files, all.getOrDefault(family, List.of())));
    }
  }

  /** The path is a real one. */
  public boolean includes(Path file) {
    String language = languageOf(file);
    if (affectsAll || changed.contains(file)) {
      return true;
    }
    if (!parser.isHost(language, file.toString()) || (words.isEmpty() && unknown.isEmpty())) {
      return false;
    }
    String text = TextFile.textOrNothing(file);
    // The example of a doc comment sees its module with no import, and a component is code as a
    // whole.
    return parser.parse(text, language, file.toString()).descendants().stream()
        .map(RegionNode::region)
        .anyMatch(
            region ->
                isReached(
                    region.language(),
                    LanguageFamily.isProgram(language)
                        ? text
                        : region.text() + " " + region.loadedFiles()));
  }

  /** Takes in what one change reaches by itself, and adds a source file to those of its family. */
  private void note(Path file, List<String> lines, Map<String, Set<Path>> sources) {
    String language = languageOf(file);
    String family = LanguageFamily.of(language);
    String text = TextFile.textOrNothing(file);
    String removed = withSign("-", lines);
    String touched = lines.isEmpty() ? text : removed + "\n" + withSign("+", lines);
    if (LanguageFamily.isProgram(language) && Files.exists(file)) {
      // A word that no code has any longer turns a warning about it into an error.
      Set<String> gone = new HashSet<>(DeclaredNames.wordsIn(removed));
      gone.removeAll(DeclaredNames.wordsIn(text));
      Stream.of(gone, DeclaredNames.offeredIn(removed), importedIn(removed))
          .forEach(wordsOf(family)::addAll);
      sources.computeIfAbsent(family, any -> new HashSet<>()).add(file);
    } else if (Languages.profile(language).has(Profile.Trait.PROSE)) {
      // A page gets the names that it does not import as the other pages do.
      LanguageFamily.PROGRAMS.forEach(each -> wordsOf(each).addAll(importedIn(touched)));
    } else {
      affectsAll |= SETTINGS.contains(language);
      unknown.add(family);
    }
    if (AMBIENT.matcher(removed).find()) {
      unknown.addAll(LanguageFamily.PROGRAMS);
    }
  }

  private static String withSign(String sign, List<String> lines) {
    return lines.stream()
        .filter(line -> line.startsWith(sign))
        .map(line -> line.substring(1))
        .collect(Collectors.joining("\n"));
  }

  private boolean isReached(String language, String code) {
    String family = LanguageFamily.of(language);
    return unknown.contains(family)
        || !Collections.disjoint(words.getOrDefault(family, Set.of()), DeclaredNames.wordsIn(code));
  }

  private void follow(String family, Set<Path> first, List<Path> all) {
    Map<Path, Set<String>> unreached = new HashMap<>();
    all.stream()
        .filter(file -> !first.contains(file))
        .forEach(file -> unreached.put(file, DeclaredNames.wordsIn(TextFile.textOrNothing(file))));
    Set<String> reached = wordsOf(family);
    Collection<Path> next = first;
    while (!next.isEmpty()) {
      next.forEach(file -> reached.addAll(namesOf(file, family)));
      next =
          unreached.keySet().stream()
              .filter(file -> !Collections.disjoint(unreached.get(file), reached))
              .toList();
      next.forEach(unreached::remove);
    }
  }

  /** The words by which other code can come to what a file offers. */
  private Set<String> namesOf(Path file, String family) {
    String text = TextFile.textOrNothing(file);
    String name = String.valueOf(file.getFileName());
    Path folder = requireNonNull(file.getParent());
    Set<String> names = new HashSet<>(DeclaredNames.offeredIn(text));
    names.addAll(DeclaredNames.wordsIn(StringUtils.substringBefore(name, ".")));
    if (NAMED_BY_FOLDER.matcher(name).matches()) {
      names.addAll(DeclaredNames.wordsIn(String.valueOf(folder.getFileName())));
    }
    if (UNNAMED_EXPORT.matcher(text).find()) {
      Repository.around(folder)
          .holding(file)
          .ifPresent(own -> names.addAll(DeclaredNames.wordsIn(own.name())));
    }
    if (name.endsWith(".d.ts") || AMBIENT.matcher(text).find()) {
      unknown.add(family);
    }
    return names;
  }

  private static Set<String> importedIn(String code) {
    Set<String> names = new HashSet<>();
    IMPORT
        .matcher(code)
        .results()
        .forEach(each -> names.addAll(DeclaredNames.wordsIn(each.group())));
    names.removeAll(Set.of("import", "from", "as", "const", "require", "type", "use", "export"));
    return names;
  }

  private Set<String> wordsOf(String family) {
    return words.computeIfAbsent(family, any -> new HashSet<>());
  }

  private String languageOf(Path file) {
    return parser.languageOfFile(file.toString()).orElse("");
  }
}
