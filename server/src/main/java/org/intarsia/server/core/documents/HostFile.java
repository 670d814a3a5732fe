package org.intarsia.server.core.documents;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.intarsia.child.catalog.ServerSpec;
import org.intarsia.mapping.Edit;
import org.intarsia.mapping.RegionNode;
import org.intarsia.mapping.Text;
import org.intarsia.mapping.VirtualDocument;
import org.intarsia.parsers.ParsedFile;
import org.intarsia.parsers.scope.DocumentPlanner;
import org.intarsia.parsers.scope.ExampleNotes;
import org.intarsia.server.config.Config;
import org.intarsia.server.files.Uris;
import org.jspecify.annotations.Nullable;

/**
 * A file that the session knows, with its latest {@link Snapshot}. It belongs to the session's
 * loop.
 */
public final class HostFile {
  private static final int MAX_REGIONS = 20_000;

  /** What stays the same while a file is open. The URI is as the editor spells it. */
  record Identity(int number, String uri, String language) {}

  private final Identity identity;
  private final VirtualNames names;
  private final String path;
  private final ExampleNotes notes = new ExampleNotes();
  private int plannedNotes;
  private FolderConfig folder;
  private DocumentPlanner planner;
  private ParsedFile parsed;
  private Snapshot snapshot;
  private OptionalInt version;
  private boolean closed;
  private boolean hasTooManyRegions;

  HostFile(Identity identity, FolderConfig folder, Text text, OptionalInt version, long revision) {
    this.identity = identity;
    this.folder = folder;
    this.version = version;
    this.planner = new DocumentPlanner(config().languages(), notes);
    this.names = new VirtualNames(Uris.of(folder.folder()).replaceFirst("/$", ""), identity.number);
    this.path = Uris.key(identity.uri);
    this.parsed = config().parser().parseFile(text.content(), identity.language, path);
    this.snapshot = snapshotOf(text, revision, new EditHistory(), null);
  }

  public String uri() {
    return identity.uri;
  }

  /** Its path with forward slashes, or its URI if it has none. */
  public String path() {
    return path;
  }

  /** Where its virtual documents pretend to be, even if it has no path itself. */
  public Path folder() {
    return folder.folder();
  }

  /**
   * The project that it belongs to for a server, unless that server has nothing to say about it.
   */
  public Optional<Path> rootFor(ServerSpec server) {
    return Optional.ofNullable(folder.roots().get(server.id()));
  }

  public String language() {
    return identity.language;
  }

  public Config config() {
    return folder.config();
  }

  public Snapshot snapshot() {
    return snapshot;
  }

  /** The editor's number for it. There is none if the file was only read from disk. */
  public OptionalInt version() {
    return version;
  }

  public boolean isOpenInEditor() {
    return version.isPresent();
  }

  public boolean isClosed() {
    return closed;
  }

  /** Why its embedded code is not served, if it is not. */
  public Optional<String> refusal() {
    String reason = "%s has more than the limit of %d regions, so none is served. Split it.";
    return hasTooManyRegions
        ? Optional.of(reason.formatted(Uris.fileName(uri()), MAX_REGIONS))
        : Optional.empty();
  }

  public RegionNode parse(String text) {
    return config().parser().parse(text, identity.language, path);
  }

  public DocumentPlanner planner() {
    return planner;
  }

  public ExampleNotes notes() {
    return notes;
  }

  /** Whether its documents are behind its {@link #notes}. */
  public boolean needsReplan() {
    return plannedNotes != notes.version();
  }

  /** A URI that no other document has, for one that is opened for a moment. */
  public String scratchUri(VirtualDocument document) {
    return names.fresh(document, config().languages());
  }

  int number() {
    return identity.number;
  }

  /** Each edit refers to the text that the one before it left. */
  void change(List<Edit> edits, Text text, OptionalInt newVersion, long revision) {
    EditHistory history = snapshot.history();
    for (Edit edit : edits) {
      history = history.after(edit);
    }
    version = newVersion;
    parsed = config().parser().reparse(parsed, text.since(snapshot.text()), text.content());
    snapshot = snapshotOf(text, revision, history, snapshot);
  }

  /** The text stays, so requests that are under way can still be answered. */
  void reconfigure(FolderConfig changed) {
    folder = changed;
    planner = new DocumentPlanner(config().languages(), notes);
    parsed = config().parser().parseFile(snapshot.text().content(), identity.language, path);
    snapshot = snapshotOf(snapshot.text(), snapshot.revision(), snapshot.history(), snapshot);
  }

  /** The documents change, so an edit that a child has made for them is out of date. */
  void replan(long revision) {
    snapshot = snapshotOf(snapshot.text(), revision, snapshot.history(), snapshot);
  }

  void close() {
    closed = true;
  }

  private Snapshot snapshotOf(
      Text text, long revision, EditHistory history, @Nullable Snapshot before) {
    RegionNode root = parsed.root();
    hasTooManyRegions = root.treeSize() - 1 > MAX_REGIONS;
    if (hasTooManyRegions) {
      root = RegionNode.grow(text.content(), identity.language, any -> List.of());
    }
    plannedNotes = notes.version();
    List<VirtualDocument> documents = planner.plan(root);
    return new Snapshot(
        this,
        revision,
        text,
        root,
        history,
        documents,
        names.assign(documents, before, config().languages()));
  }
}
