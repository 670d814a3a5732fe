package org.intarsia.server.core.closed;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.NullNode;
import java.nio.file.Files;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.intarsia.server.core.diagnostics.Diagnostics;
import org.intarsia.server.core.documents.HostFile;
import org.intarsia.server.core.documents.Snapshot;
import org.intarsia.server.files.Uris;
import org.intarsia.server.files.packages.DeclaredNames;

/**
 * Shows the errors that a saved change of a source file has caused in the examples of closed files.
 */
record SaveCheck(Inquiry inquiry, String uri, String before) {
  /**
   * More would keep the children from the editor's own requests. {@code check --affected} has no
   * limit.
   */
  private static final int MOST_PAGES = 200;

  JsonNode run() {
    Workspace workspace = inquiry.workspace();
    Snapshot saved = inquiry.snapshotOf(uri);
    Set<String> names = changedNames(saved);
    Map<String, List<JsonNode>> shown = workspace.loop().read(workspace.diagnostics()::broken);
    Set<String> pages = new LinkedHashSet<>(shown.keySet());
    pages.addAll(names.isEmpty() ? List.of() : new PageSearch(inquiry).forWords(names).pages());
    pages.removeIf(
        page ->
            workspace
                .loop()
                .read(
                    () ->
                        workspace
                            .documents()
                            .known(page)
                            .filter(HostFile::isOpenInEditor)
                            .isPresent()));
    if (!pages.isEmpty()) {
      // The children may not yet have heard from the disk.
      inquiry.borrow(uri);
    }
    int done = 0;
    for (String page : pages.stream().limit(MOST_PAGES).toList()) {
      inquiry.report(done++, pages.size());
      List<JsonNode> errors = errorsOf(page, names, shown.getOrDefault(page, List.of()));
      workspace.loop().execute(() -> workspace.diagnostics().showBroken(page, errors));
    }
    return NullNode.getInstance();
  }

  /** An error counts if its line has one of the names, or if it was shown before. */
  private List<JsonNode> errorsOf(String page, Set<String> names, List<JsonNode> shown) {
    if (Uris.path(page).filter(Files::isRegularFile).isEmpty()) {
      return List.of();
    }
    // A file that the session has read before may have a report from before the change.
    inquiry.workspace().loop().execute(() -> inquiry.forget(page));
    List<String> lines = inquiry.snapshotOf(page).text().content().lines().toList();
    return Inquiry.await(inquiry.send(Diagnostics.WITH_COVERAGE, Uris.documentParams(page).tree()))
        .path("items")
        .valueStream()
        .filter(each -> each.path("severity").asInt(1) == 1)
        .filter(
            each ->
                shown.contains(each)
                    || lines.stream()
                        .skip(each.at("/range/start/line").asInt())
                        .limit(1)
                        .anyMatch(
                            line ->
                                names.stream().anyMatch(name -> Mention.next(line, name, 0) >= 0)))
        .toList();
  }

  /** The declared names that are gone, and those whose declarations have changed. */
  private Set<String> changedNames(Snapshot saved) {
    String now = saved.text().content();
    Set<String> kept = now.lines().map(String::strip).collect(Collectors.toSet());
    String removed =
        before
            .lines()
            .filter(line -> !kept.contains(line.strip()))
            .collect(Collectors.joining("\n"));
    Set<String> names = new HashSet<>(DeclaredNames.wordsIn(removed));
    names.removeAll(DeclaredNames.wordsIn(now));
    names.retainAll(DeclaredNames.of(before).all());
    names.addAll(DeclaredNames.offeredIn(removed));
    return names;
  }
}
