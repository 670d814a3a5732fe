package org.intarsia.server.session;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.intarsia.child.rpc.Loop;
import org.intarsia.child.rpc.Response;
import org.intarsia.child.rpc.RpcException;
import org.intarsia.server.core.documents.Documents;
import org.intarsia.server.core.documents.FolderConfig;
import org.intarsia.server.core.documents.HostFile;
import org.intarsia.server.core.editor.Editor;
import org.intarsia.server.core.editor.Request;
import org.intarsia.server.files.FileStamp;
import org.intarsia.server.files.TextFile;
import org.intarsia.server.files.UnreadableFileException;
import org.intarsia.server.files.Uris;

/**
 * Opens the files of a session: those that the editor sends, and from disk those that it only asks
 * about. It belongs to the session's loop, and does its reading outside it.
 */
final class FileLoader {
  private static final Logger LOG = Logger.getLogger(FileLoader.class.getName());
  private static final int MAX_UNOPENED = 16;

  private record OnDisk(Path path, FileStamp stamp) {}

  private final Loop loop;
  private final ConfigLoader configs;
  private final Documents documents;
  private final Editor editor;

  /** The files that were read from disk, the least recently used first. */
  private final Map<HostFile, OnDisk> unopened = new LinkedHashMap<>(16, 0.75f, true);

  FileLoader(Loop loop, ConfigLoader configs, Documents documents, Editor editor) {
    this.loop = loop;
    this.configs = configs;
    this.documents = documents;
    this.editor = editor;
  }

  void open(String uri, String languageId, String text, int version) {
    Consumer<FolderConfig> open =
        config ->
            editor.showErrorOf(
                () -> documents.open(uri, languageId, text, OptionalInt.of(version), config));
    loop.outside(() -> configs.forFile(uri, open));
  }

  /**
   * Loads the file that a request names, unless it is known. If it cannot be read, the request
   * fails.
   */
  void loadFor(Request request) {
    String uri = request.params().path("textDocument").path("uri").asText();
    Optional<HostFile> known = documents.known(uri);
    known.ifPresent(unopened::get);
    if (known.isEmpty()) {
      Uris.path(uri).ifPresent(path -> loop.outside(() -> read(uri, path, request)));
    }
  }

  /** Closes the unopened files that have changed on disk, so that no child edits an old text. */
  void dropStale() {
    unopened.keySet().removeIf(HostFile::isClosed);
    unopened.forEach((host, file) -> loop.outside(() -> closeIfChanged(host, file)));
  }

  private void closeIfChanged(HostFile host, OnDisk file) {
    if (!file.stamp.equals(FileStamp.of(file.path))) {
      loop.execute(() -> close(host));
    }
  }

  private void read(String uri, Path path, Request request) {
    OnDisk file = new OnDisk(path, FileStamp.of(path));
    try {
      if (Files.isRegularFile(path)) {
        String text = TextFile.read(path).text();
        Consumer<FolderConfig> open =
            config -> keep(documents.open(uri, "", text, OptionalInt.empty(), config), file);
        configs.forFile(uri, config -> request.attempt(() -> open.accept(config)));
      }
    } catch (UnreadableFileException e) {
      LOG.log(Level.FINE, "A file could not be read", e);
      String reason = String.valueOf(e.getMessage());
      loop.execute(() -> request.end(Response.failure(RpcException.REQUEST_FAILED, reason)));
    }
  }

  private void keep(HostFile host, OnDisk file) {
    unopened.put(host, file);
    if (unopened.size() > MAX_UNOPENED) {
      close(unopened.keySet().iterator().next());
    }
  }

  private void close(HostFile host) {
    unopened.remove(host);
    if (!host.isClosed()) {
      documents.close(host.uri());
    }
  }
}
