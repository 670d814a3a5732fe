package org.intarsia.server.core.closed;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;
import org.intarsia.mapping.Edit;
import org.intarsia.mapping.Position;
import org.intarsia.parsers.lexing.Token;
import org.intarsia.server.files.FileStamp;
import org.intarsia.server.files.LanguageFamily;
import org.intarsia.server.files.Uris;
import org.intarsia.server.files.packages.NpmPackage;
import org.intarsia.server.files.packages.Repository;

/** Updates the imports in examples for files or folders that are about to be moved. */
final class Move {
  /** An import spells a path with one of these between its parts. */
  private static final List<String> SEPARATORS = List.of("/", "::", ".");

  private static final Pattern FOLDER_FILE = Pattern.compile("(?:index|__init__|mod)\\.\\w++");

  private final Inquiry inquiry;
  private final Path oldFile;
  private final boolean isFolder;
  private final Path from;
  private final Path to;

  private Move(Inquiry inquiry, Path oldFile, Path newFile) {
    this.inquiry = inquiry;
    this.oldFile = oldFile;
    this.isFolder = Files.isDirectory(oldFile);
    this.from = isFolder ? oldFile : moduleOf(oldFile);
    this.to = isFolder ? newFile : moduleOf(newFile);
  }

  static JsonNode of(CompletableFuture<JsonNode> plain, Inquiry inquiry) {
    JointEdit edit = new JointEdit(inquiry);
    edit.add(Inquiry.await(plain));
    Map<Path, FileStamp> stamps = new HashMap<>();
    for (JsonNode file : inquiry.params().path("files")) {
      Uris.path(file.path("oldUri").asText())
          .filter(path -> path.getParent() != null)
          .ifPresent(
              from ->
                  Uris.path(file.path("newUri").asText())
                      .ifPresent(to -> new Move(inquiry, from, to).addTo(edit, stamps)));
    }
    return edit.hasExamples() ? edit.checked(stamps) : Inquiry.await(plain);
  }

  private void addTo(JointEdit edit, Map<Path, FileStamp> stamps) {
    String name = nameOf(from);
    PageSearch.Found found = new PageSearch(inquiry).forWords(Set.of(name));
    for (String family : LanguageFamily.PROGRAMS) {
      new Uses(inquiry, family, this::isOfTheFile)
          .on(
              found.pages(),
              name,
              uses -> {
                Map<Mention, Edit> edits = new LinkedHashMap<>();
                uses.forEach(use -> editOf(use).ifPresent(each -> edits.put(use, each)));
                if (!edits.isEmpty()) {
                  edit.addExamples(edits);
                  stamps.putAll(found.stamps());
                }
              });
    }
  }

  /** A function may be named like its file, and Go imports folders by paths that are no names. */
  private boolean isOfTheFile(Mention mention, List<Place> definitions) {
    Predicate<Place> isModule =
        place ->
            switch (LanguageFamily.of(mention.view().language())) {
              case LanguageFamily.SCRIPT ->
                  !mention.isName()
                      && (isFolder
                          || !mention.tokens().source().startsWith("/", mention.span().end()));
              case "go" -> !mention.isName() && isFolder;
              case "java" -> true;
              default -> place.range().start().equals(new Position(0, 0));
            };
    return definitions.stream()
        .anyMatch(
            place ->
                Uris.path(place.uri()).filter(path -> path.startsWith(oldFile)).isPresent()
                    && isModule.test(place));
  }

  /** The end of the written path is the end of the file's own, and changes as that does. */
  private Optional<Edit> editOf(Mention use) {
    String code = use.view().text().content();
    int start = use.span().start();
    Token token = use.tokens().get(use.index());
    if (!use.isName() && code.startsWith(".", token.start() + 1)) {
      String path = use.view().host().folder().relativize(to).toString().replace('\\', '/');
      return Optional.of(
          new Edit(
              token.start() + 1, use.span().end(), path.startsWith("../") ? path : "./" + path));
    }
    if (!use.isName() && isPublishedAs(code.substring(token.start() + 1, token.end() - 1))) {
      return Optional.empty();
    }
    String separator =
        SEPARATORS.stream()
            .filter(each -> code.startsWith(each, use.span().start() - each.length()))
            .findFirst()
            .orElse("");
    Path base = requireNonNull(from.getParent());
    while (!to.startsWith(base)
        && !separator.isEmpty()
        && code.startsWith(
            nameOf(base) + separator, start - nameOf(base).length() - separator.length())) {
      start -= nameOf(base).length() + separator.length();
      base = requireNonNull(base.getParent());
    }
    if (!to.startsWith(base) || (separator.isEmpty() && base.relativize(to).getNameCount() > 1)) {
      return Optional.empty();
    }
    return Optional.of(
        new Edit(start, use.span().end(), StringUtils.join(base.relativize(to), separator)));
  }

  /** A path that a manifest names stays, since that is what the package's users import. */
  private boolean isPublishedAs(String module) {
    return Repository.around(requireNonNull(oldFile.getParent()))
        .packages(NpmPackage.class)
        .stream()
        .anyMatch(each -> each.paths().containsKey(module));
  }

  /** The path that an import names a file by. */
  private static Path moduleOf(Path file) {
    String name = nameOf(file);
    return FOLDER_FILE.matcher(name).matches()
        ? requireNonNull(file.getParent())
        : file.resolveSibling(name.replaceFirst("(?<=.)(?:\\.d)?\\.\\w++$", ""));
  }

  private static String nameOf(Path path) {
    return String.valueOf(path.getFileName());
  }
}
