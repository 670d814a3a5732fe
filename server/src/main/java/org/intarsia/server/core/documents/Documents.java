package org.intarsia.server.core.documents;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.regex.Matcher;
import org.intarsia.child.rpc.RpcException;
import org.intarsia.mapping.Edit;
import org.intarsia.mapping.PositionEncoding;
import org.intarsia.mapping.Text;
import org.intarsia.server.config.Config;
import org.intarsia.server.config.Configs;
import org.intarsia.server.files.Range;
import org.intarsia.server.files.TextFile;
import org.intarsia.server.files.UnreadableFileException;
import org.intarsia.server.files.Uris;

/**
 * The files that the editor has open, and a few that it has asked about without opening them. It
 * belongs to the session's loop.
 */
public final class Documents {
  private static final Logger LOG = Logger.getLogger(Documents.class.getName());
  private static final int MAX_UNOPENED = 16;

  private final Configs configs;
  private final WorkspaceFolders folders;
  private final Map<String, HostFile> byKey = new HashMap<>();
  private final Map<Integer, HostFile> byNumber = new HashMap<>();
  private final Map<HostFile, String> unopened = new LinkedHashMap<>(16, 0.75f, true);
  private final List<Consumer<HostFile>> listeners = new ArrayList<>();
  private long revision;
  private int lastNumber;

  public Documents(Configs configs, WorkspaceFolders folders) {
    this.configs = configs;
    this.folders = folders;
  }

  /** The listener hears of each file that is opened, changed or closed. */
  public void listen(Consumer<HostFile> listener) {
    listeners.add(listener);
  }

  /** How many changes the session has seen. */
  public long revision() {
    return revision;
  }

  public List<HostFile> all() {
    return List.copyOf(byKey.values());
  }

  public Optional<HostFile> known(String uri) {
    return Optional.ofNullable(byKey.get(Uris.key(uri)));
  }

  /** A known file, or else the one on disk. */
  public Optional<HostFile> find(String uri) {
    Optional<HostFile> known = known(uri);
    known.ifPresent(unopened::get);
    return known.or(() -> Uris.path(uri).flatMap(path -> read(uri, path)));
  }

  /** Whether a URI has the form of a virtual document's, be there such a document or not. */
  public static boolean isVirtual(String uri) {
    return VirtualNames.NAME.matcher(uri).find();
  }

  /** The document that a child means by a URI, however it spells it. */
  public Optional<View> view(String childUri) {
    Matcher name = VirtualNames.NAME.matcher(childUri);
    HostFile host = name.find() ? byNumber.get(Integer.parseInt(name.group(1))) : null;
    if (host == null) {
      return known(childUri).map(file -> file.snapshot().views().get(0));
    }
    String ending = "/" + childUri.substring(name.start());
    return host.snapshot()
        .view(childUri)
        .or(() -> host.snapshot().views().stream().filter(v -> v.uri().endsWith(ending)).findAny());
  }

  Optional<HostFile> numbered(int number) {
    return Optional.ofNullable(byNumber.get(number));
  }

  public HostFile open(String uri, String languageId, String text, OptionalInt version) {
    close(uri);
    requireWithinLimit(uri, text.length());
    Path folder = Uris.path(uri).map(Path::getParent).orElseGet(folders::fallback);
    Config config = configs.forFolder(folder);
    HostFile.Identity identity =
        new HostFile.Identity(++lastNumber, uri, folder, languageOf(uri, languageId, config));
    HostFile host = new HostFile(identity, config, Text.of(text), version, ++revision);
    byKey.put(host.path(), host);
    byNumber.put(host.number(), host);
    announce(host);
    return host;
  }

  /** Applies the {@code contentChanges} of a {@code didChange}. */
  public void change(HostFile host, JsonNode changes, int version, PositionEncoding encoding) {
    Text text = host.snapshot().text();
    List<Edit> edits = new ArrayList<>();
    for (JsonNode change : changes) {
      String added = change.path("text").asText();
      Range range = Range.parse(change.path("range")).orElse(null);
      Edit edit =
          range == null
              ? Edit.between(text.content(), added)
              : new Edit(range.in(text, encoding), added);
      requireWithinLimit(host.uri(), text.length() + edit.growth());
      text = text.with(edit);
      edits.add(edit);
    }
    host.change(edits, text, OptionalInt.of(version), ++revision);
    announce(host);
  }

  public void close(String uri) {
    HostFile host = byKey.remove(Uris.key(uri));
    if (host != null) {
      byNumber.remove(host.number());
      unopened.remove(host);
      host.close();
      announce(host);
    }
  }

  /** Forgets the unopened files that have changed on disk, so that no child edits an old text. */
  public void dropStale() {
    if (unopened.isEmpty()) {
      return;
    }
    for (Map.Entry<HostFile, String> read : new HashMap<>(unopened).entrySet()) {
      String uri = read.getKey().uri();
      if (!Uris.path(uri).map(Documents::stamp).orElse("").equals(read.getValue())) {
        close(uri);
      }
    }
  }

  /** Parses every file again, by the config as it is now. */
  public void reconfigure() {
    for (HostFile host : all()) {
      host.reconfigure(configs.forFolder(host.folder()));
      announce(host);
    }
  }

  private Optional<HostFile> read(String uri, Path path) {
    String stamp = stamp(path);
    if (!Files.isRegularFile(path)) {
      return Optional.empty();
    }
    try {
      HostFile host = open(uri, "", TextFile.read(path).text(), OptionalInt.empty());
      unopened.put(host, stamp);
      if (unopened.size() > MAX_UNOPENED) {
        close(unopened.keySet().iterator().next().uri());
      }
      return Optional.of(host);
    } catch (UnreadableFileException e) {
      LOG.log(Level.FINE, "A file could not be read", e);
      throw new RpcException(RpcException.REQUEST_FAILED, String.valueOf(e.getMessage()));
    }
  }

  /** Changes when the file does, and is empty while there is none. */
  public static String stamp(Path path) {
    try {
      return Files.getLastModifiedTime(path) + " " + Files.size(path);
    } catch (IOException e) {
      return "";
    }
  }

  private void requireWithinLimit(String uri, int length) {
    if (length > TextFile.MAX_BYTES) {
      close(uri);
      throw new RpcException(
          RpcException.REQUEST_FAILED,
          "%s is over the limit of %d MB for a document, so it is not served. Split it."
              .formatted(Uris.decode(Uris.lastSegment(uri)), TextFile.MAX_BYTES >> 20));
    }
  }

  /** An editor that does not know a format calls it plain text, or something of its own. */
  private static String languageOf(String uri, String languageId, Config config) {
    String declared = config.languages().idOf(languageId);
    boolean isKnown =
        config.parser().isHost(declared)
            || config.allServers().stream().anyMatch(spec -> spec.languages().contains(declared));
    return isKnown ? declared : config.parser().languageOfFile(Uris.key(uri)).orElse(declared);
  }

  private void announce(HostFile host) {
    listeners.forEach(listener -> listener.accept(host));
  }
}
