package org.intarsia.server.core.closed;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import org.intarsia.child.rpc.RpcException;
import org.intarsia.mapping.RegionNode;
import org.intarsia.parsers.RegionParser;
import org.intarsia.server.config.Config;
import org.intarsia.server.core.documents.HostFile;
import org.intarsia.server.core.documents.Snapshot;
import org.intarsia.server.core.editor.OpenNotebook;
import org.intarsia.server.files.FileStamp;
import org.intarsia.server.files.FileWalker;
import org.intarsia.server.files.HistoryPages;
import org.intarsia.server.files.LanguageFamily;
import org.intarsia.server.files.TextFile;
import org.intarsia.server.files.Uris;

/** Finds the files whose embedded code holds some text. It keeps the text of none. */
final class PageSearch {
  /**
   * What a search has found.
   *
   * @param pages the URIs of the files that hold the text in a region
   * @param stamps the state of each closed file that holds it anywhere, from before it was read
   */
  record Found(List<String> pages, Map<Path, FileStamp> stamps) {}

  private record Hit(Path file, String language, FileStamp stamp) {}

  private final Inquiry inquiry;
  private final Workspace workspace;

  PageSearch(Inquiry inquiry) {
    this.inquiry = inquiry;
    this.workspace = inquiry.workspace();
  }

  Found forWords(Collection<String> words) {
    List<String> pages = new ArrayList<>();
    Map<Path, FileStamp> stamps = new HashMap<>();
    Predicate<String> holds =
        text -> words.stream().anyMatch(word -> Mention.next(text, word, 0) >= 0);
    visit(
        holds,
        stamps::put,
        (uri, root) -> {
          if (root.descendants().stream().anyMatch(node -> holds.test(node.region().text()))) {
            pages.add(uri);
          }
        });
    return new Found(pages, stamps);
  }

  /** Gives a visitor each host of the workspace whose text passes a test, open or not. */
  void visit(
      Predicate<String> test,
      BiConsumer<Path, FileStamp> passed,
      BiConsumer<String, RegionNode> visitor) {
    List<Snapshot> open =
        workspace
            .loop()
            .read(
                () ->
                    workspace.documents().all().stream()
                        .filter(HostFile::isOpenInEditor)
                        .map(HostFile::snapshot)
                        .toList());
    Set<String> seen = new HashSet<>();
    for (Snapshot each : open) {
      seen.add(each.host().path());
      if (!isLeftOut(each.host().uri()) && test.test(each.text().content())) {
        visitor.accept(each.host().uri(), each.root());
      }
    }
    for (Path folder : workspace.folders().all()) {
      RegionParser parser = workspace.configs().apply(folder).parser();
      List<Hit> hits =
          filesIn(folder).parallelStream()
              .flatMap(file -> hit(file, parser, test).stream())
              .toList();
      for (Hit hit : hits) {
        String uri = Uris.of(hit.file);
        if (seen.add(Uris.key(uri)) && !seen.contains(Uris.key(OpenNotebook.joinedUri(uri)))) {
          passed.accept(hit.file, hit.stamp);
          String text = isLeftOut(uri) ? "" : TextFile.textOrNothing(hit.file);
          if (test.test(text)) {
            visitor.accept(uri, parser.parse(text, hit.language, Uris.key(uri)));
          }
        }
      }
    }
  }

  private Optional<Hit> hit(Path file, RegionParser parser, Predicate<String> test) {
    inquiry.requireWanted();
    return parser
        .languageOfFile(file.toString())
        .filter(language -> parser.isHost(language, file.toString()))
        .map(language -> new Hit(file, language, FileStamp.of(file)))
        .filter(any -> test.test(TextFile.textOrNothing(file)));
  }

  /**
   * Whether it is a page of history, and the config leaves those as they are. A program is none.
   */
  boolean isLeftOut(String uri) {
    Path file = Uris.path(uri).orElse(null);
    Path top = file == null ? null : workspace.folders().containing(file).orElse(null);
    if (file == null
        || top == null
        || !HistoryPages.includes(top.relativize(file).toString().replace('\\', '/'))) {
      return false;
    }
    Config config = workspace.configs().apply(requireNonNull(file.getParent()));
    return !config.followsHistory()
        && config
            .parser()
            .languageOfFile(file.toString())
            .filter(LanguageFamily::isProgram)
            .isEmpty();
  }

  private static List<Path> filesIn(Path folder) {
    try {
      return Files.isDirectory(folder) ? FileWalker.of(folder) : List.of();
    } catch (IOException e) {
      throw new RpcException(
          RpcException.REQUEST_FAILED,
          folder + " cannot be searched for examples: " + e.getMessage());
    }
  }
}
