package org.intarsia.server.core.shadow;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.apache.commons.io.file.PathUtils;
import org.intarsia.child.discovery.Launch;
import org.intarsia.child.json.JsonOut;
import org.intarsia.child.rpc.Cancellable;
import org.intarsia.child.rpc.Response;
import org.intarsia.server.config.Invocation;
import org.intarsia.server.core.children.Adapter;
import org.intarsia.server.core.children.Child;
import org.intarsia.server.core.children.ChildSpec;
import org.intarsia.server.core.children.MissingToolchainException;
import org.intarsia.server.core.documents.Documents;
import org.intarsia.server.files.TextFile;
import org.intarsia.server.files.Uris;
import org.jspecify.annotations.Nullable;

/**
 * The adapter of a server that is given a shadow project. The session goes on naming a virtual
 * document after its host, and only the server knows it by its {@link #place}. A subclass writes
 * the project, and says when the server has loaded it.
 */
public abstract class ShadowAdapter implements Adapter {

  final ChildSpec spec;
  final Invocation invocation;
  private final String kind;
  private final Set<String> manifests;
  private volatile ShadowCache.@Nullable Lease lease;
  private volatile Layout layout;

  /**
   * What has been made of the user's project.
   *
   * @param launch how the server is started for it
   * @param workspace what the server is to take for the project
   * @param blocks the folder that it is to see the virtual documents in
   * @param notice what the user should know that it lacks, or nothing
   */
  record Layout(
      Launch launch, Path workspace, Path blocks, @Nullable OwnCode code, String notice) {}

  /** The server starts over when a file named in {@code manifests} changes. */
  ShadowAdapter(ChildSpec spec, Invocation invocation, String kind, String... manifests) {
    this.spec = spec;
    this.invocation = invocation;
    this.kind = kind;
    this.manifests = Set.of(manifests);
    this.layout = new Layout(new Launch(List.of(), Map.of()), spec.root(), spec.root(), null, "");
  }

  /** Writes the shadow project into a folder, which may hold that of an earlier run. It blocks. */
  abstract Layout prepare(Launch found, Path folder) throws IOException;

  /** There is none without a project. */
  public final Optional<OwnCode> ownCode() {
    return Optional.ofNullable(layout.code);
  }

  @Override
  public final Launch launch(Launch found) throws IOException {
    ShadowCache.Lease taken =
        ShadowCache.in(invocation.home()).lease(kind, spec.trusted() + " " + spec.root());
    lease = taken;
    layout = prepare(found, taken.folder());
    return layout.launch;
  }

  @Override
  public final boolean makesShadow() {
    return true;
  }

  @Override
  public final Optional<Path> shadow() {
    return Optional.ofNullable(lease).map(any -> layout.workspace);
  }

  @Override
  public final String notice() {
    return layout.notice;
  }

  @Override
  public final void close() {
    Optional.ofNullable(lease).ifPresent(ShadowCache.Lease::close);
  }

  @Override
  public final String place(String virtualUri) {
    return Uris.of(layout.blocks) + "/" + Documents.nameOf(virtualUri);
  }

  @Override
  public final boolean startsOverFor(Path file) {
    return manifests.contains(file.toFile().getName())
        && file.startsWith(spec.root())
        && !file.startsWith(invocation.home());
  }

  /** Only an answer shows that a server has finished with a text. */
  @Override
  public final boolean diagnoses() {
    return true;
  }

  @Override
  public Cancellable diagnose(Child child, String uri, Depth depth, Consumer<Response> callback) {
    return child.requestUntilAnswered(
        "textDocument/diagnostic", Uris.documentParams(uri), callback);
  }

  final Path blocks() {
    return layout.blocks;
  }

  /**
   * A program of the toolchain. Only in a trusted project does it run where that project's files
   * can choose or set it up.
   */
  final Tool tool(String name, Launch server, Path folder, String advice)
      throws MissingToolchainException {
    return Tool.find(name, server, spec.trusted() ? spec.root() : folder)
        .orElseThrow(
            () ->
                new MissingToolchainException(
                    "needs `%s`, which is not on PATH.".formatted(name), advice));
  }

  /** A file that is as it should be keeps its time, so that nothing is built again. */
  static void write(Path file, String text) throws IOException {
    if (!Files.exists(file) || !TextFile.textOrNothing(file).equals(text)) {
      PathUtils.createParentDirectories(file);
      Files.writeString(file, text);
    }
  }

  /** Puts the nearest of the project's files of a name into a folder, or takes an old one out. */
  static void copy(Path from, String name, Path folder) throws IOException {
    List<Path> found = Manifests.above(from, name);
    if (found.isEmpty()) {
      Files.deleteIfExists(folder.resolve(name));
    } else {
      write(folder.resolve(name), TextFile.textOrNothing(found.get(0)));
    }
  }

  /** A string as Go and TOML spell it. */
  static String quoted(Object text) {
    return new JsonOut().value(text.toString()).done().toString();
  }
}
