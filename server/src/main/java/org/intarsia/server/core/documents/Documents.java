package org.intarsia.server.core.documents;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.stream.Collectors;
import org.intarsia.child.rpc.RpcException;
import org.intarsia.mapping.Edit;
import org.intarsia.mapping.PositionEncoding;
import org.intarsia.mapping.Text;
import org.intarsia.parsers.scope.DocumentPlanner;
import org.intarsia.server.config.Config;
import org.intarsia.server.files.Range;
import org.intarsia.server.files.TextFile;
import org.intarsia.server.files.Uris;

/**
 * The files that the editor has open, and a few that it has asked about without opening them. It
 * belongs to the session's loop.
 */
public final class Documents {

  private final Map<String, HostFile> byKey = new HashMap<>();
  private final Map<Integer, HostFile> byNumber = new HashMap<>();

  private final List<Consumer<HostFile>> listeners = new ArrayList<>();
  private long revision;
  private int lastNumber;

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

  /** The folders that hold its files. */
  public Set<Path> folders() {
    return byKey.values().stream().map(HostFile::folder).collect(Collectors.toSet());
  }

  /** Whether a URI has the form of a virtual document's, be there such a document or not. */
  public static boolean isVirtual(String uri) {
    return VirtualNames.NAME.matcher(uri).find();
  }

  /** The part of a virtual document's URI that is the same in whatever folder a child sees it. */
  public static String nameOf(String virtualUri) {
    Matcher name = VirtualNames.NAME.matcher(virtualUri);
    return name.find() ? virtualUri.substring(name.start()) : virtualUri;
  }

  /** A URI like that of a virtual document, which no host will ever give to one. */
  public static String spareLike(String virtualUri) {
    return "file:///"
        + VirtualNames.NAME.matcher(nameOf(virtualUri)).replaceFirst(DocumentPlanner.MARK + "0_0");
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

  public HostFile open(
      String uri, String languageId, String text, OptionalInt version, FolderConfig folder) {
    close(uri);
    requireWithinLimit(uri, text.length());

    HostFile.Identity identity =
        new HostFile.Identity(++lastNumber, uri, languageOf(uri, languageId, folder.config()));
    HostFile host = new HostFile(identity, folder, Text.of(text), version, ++revision);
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
      Edit edit = editOf(change, text, encoding);
      requireWithinLimit(host.uri(), text.length() + edit.growth());
      text = text.with(edit);
      edits.add(edit);
    }
    host.change(edits, text, OptionalInt.of(version), ++revision);
    announce(host);
  }

  /** One of the {@code contentChanges}, as an edit of the text before it. */
  public static Edit editOf(JsonNode change, Text text, PositionEncoding encoding) {
    String added = change.path("text").asText();
    Range range = Range.parse(change.path("range")).orElse(null);
    return range == null
        ? Edit.between(text.content(), added)
        : new Edit(range.in(text, encoding), added);
  }

  public void close(String uri) {
    HostFile host = byKey.remove(Uris.key(uri));
    if (host != null) {
      byNumber.remove(host.number());

      host.close();
      announce(host);
    }
  }

  /** Brings the documents of a file up to date with what has been noted about its examples. */
  public void replan(HostFile host) {
    if (host.needsReplan() && !host.isClosed()) {
      host.replan(++revision);
      announce(host);
    }
  }

  /** Parses every file again, by the new config of its folder. */
  public void reconfigure(Map<Path, FolderConfig> byFolder) {
    for (HostFile host : all()) {
      host.reconfigure(requireNonNull(byFolder.get(host.folder())));
      announce(host);
    }
  }

  private void requireWithinLimit(String uri, int length) {
    if (length > TextFile.MAX_BYTES) {
      close(uri);
      throw new RpcException(
          RpcException.REQUEST_FAILED,
          "%s is over the limit of %d MB for a document, so it is not served. Split it."
              .formatted(Uris.fileName(uri), TextFile.MAX_BYTES >> 20));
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
