package org.intarsia.server.front.script;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.URLEncoder;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.apache.commons.io.file.PathUtils;
import org.intarsia.server.client.Source;
import org.intarsia.server.files.TextFile;

/** The files of one run. Only a temporary workspace is ever written to. */
final class Workspace implements AutoCloseable {
  private final Path folder;
  private final boolean temporary;
  private final Map<String, Buffer> documents = new HashMap<>();

  private Workspace(Path folder, boolean temporary) {
    this.folder = folder;
    this.temporary = temporary;
  }

  static Workspace of(Script script) throws IOException {
    if (script.folder().isPresent()) {
      return new Workspace(script.folder().get().toRealPath(), false);
    }
    Workspace workspace = new Workspace(Files.createTempDirectory("intarsia-").toRealPath(), true);
    try {
      script.files().forEach(workspace::write);
    } catch (UncheckedIOException | InvalidPathException e) {
      workspace.close();
      throw new IOException("cannot write the script's files: " + e.getMessage(), e);
    }
    return workspace;
  }

  /** Refuses a name that would lead out of the workspace. */
  static String inside(String name, YamlValue source) {
    boolean leaves =
        name.contains("\\")
            || name.matches("[A-Za-z]:.*")
            || Arrays.stream(name.split("/", -1)).anyMatch(Set.of("", ".", "..")::contains);
    if (leaves) {
      throw source.error("`" + name + "` is no path inside the workspace, such as docs/a.md");
    }
    return name;
  }

  Path folder() {
    return folder;
  }

  boolean isTemporary() {
    return temporary;
  }

  String rootUri() {
    return folder.toUri().toString().replaceFirst("/$", "");
  }

  String uriOf(String name) {
    if (name.startsWith("untitled:")) {
      return name;
    }
    return rootUri() + "/" + URLEncoder.encode(name, UTF_8).replace("+", "%20").replace("%2F", "/");
  }

  Collection<Buffer> documents() {
    return documents.values();
  }

  boolean isOnDisk(String name) {
    return Files.exists(folder.resolve(name));
  }

  Buffer put(String name, MarkedText content) {
    Buffer document = new Buffer(name, uriOf(name), content);
    documents.put(name, document);
    return document;
  }

  /** Writes to disk. An open document keeps its own text. */
  void write(String name, MarkedText content) {
    try {
      Path file = folder.resolve(name);
      Files.createDirectories(requireNonNull(file.getParent()));
      Files.writeString(file, content.text());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    Buffer known = documents.get(name);
    if (known == null || !known.isOpen()) {
      put(name, content);
    }
  }

  Optional<Buffer> named(String name) {
    if (documents.containsKey(name)) {
      return Optional.of(documents.get(name));
    }
    try {
      return Optional.of(put(name, MarkedText.plain(TextFile.read(folder.resolve(name)).text())));
    } catch (IOException | InvalidPathException e) {
      return Optional.empty();
    }
  }

  /** An open document is found only by the very URI that it was opened with. */
  Optional<Buffer> at(String uri) {
    return documents.values().stream()
        .filter(document -> document.uri().equals(uri))
        .findFirst()
        .or(() -> onDisk(uri).filter(document -> !document.isOpen()));
  }

  private Optional<Buffer> onDisk(String uri) {
    try {
      if (!uri.startsWith("file:")) {
        return Optional.empty();
      }
      Path path = Path.of(URI.create(uri));
      return named(Source.nameOf(path, folder));
    } catch (IllegalArgumentException e) {
      return Optional.empty();
    }
  }

  @Override
  public void close() throws IOException {
    if (temporary) {
      PathUtils.deleteDirectory(folder);
    }
  }
}
