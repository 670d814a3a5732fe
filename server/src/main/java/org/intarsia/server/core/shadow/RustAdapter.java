package org.intarsia.server.core.shadow;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.apache.commons.lang3.StringUtils;
import org.intarsia.child.discovery.Launch;
import org.intarsia.child.json.Json;
import org.intarsia.child.rpc.Cancellable;
import org.intarsia.child.rpc.Message;
import org.intarsia.child.rpc.Response;
import org.intarsia.child.rpc.RpcException;
import org.intarsia.mapping.Text;
import org.intarsia.parsers.blocks.Listing;
import org.intarsia.server.config.Invocation;
import org.intarsia.server.core.children.Capability;
import org.intarsia.server.core.children.Child;
import org.intarsia.server.core.children.ChildSpec;
import org.intarsia.server.core.children.MissingToolchainException;
import org.intarsia.server.core.documents.Documents;
import org.intarsia.server.core.shadow.CargoPackage.Reach;
import org.intarsia.server.files.Uris;

/**
 * rust-analyzer sees each block as a module of a crate in the cache, which depends on the libraries
 * of the user's Cargo workspace. Its {@code lib.rs} is in memory, and lists the open blocks.
 */
public final class RustAdapter extends ShadowAdapter {
  private static final String MANIFEST = "Cargo.toml";
  private static final int MOST_WORKSPACES = 8;
  private static final Capability TOKENS =
      Capability.of("semanticTokensProvider", "textDocument/semanticTokens", "");

  private final Set<String> projects = new LinkedHashSet<>();
  private List<CargoPackage> libraries = List.of();
  private Path folder;
  private Optional<Path> cargoConfig = Optional.empty();
  private boolean isLoading = true;

  /** Why it could not load the shadow crate, in which it then finds nothing. */
  private String fault = "";

  public RustAdapter(ChildSpec spec, Invocation invocation) {
    super(spec, invocation, "rust", MANIFEST);
    folder = spec.root();
  }

  @Override
  Layout prepare(Launch found, Path shadow) throws IOException {
    folder = shadow;
    Tool cargo = tool("cargo", found, folder, "Install Rust from https://rustup.rs.");
    List<CargoPackage> packages = packages(cargo);
    libraries = packages.stream().filter(each -> each.library().isPresent()).toList();
    write(folder.resolve("src/lib.rs"), "");
    List<String> copied = new ArrayList<>(List.of("rustfmt.toml", ".rustfmt.toml"));
    copied.addAll(
        spec.trusted()
            ? List.of("rust-toolchain.toml", "rust-toolchain", "rust-analyzer.toml")
            : List.of());
    for (String name : copied) {
      copy(spec.root(), name, folder);
    }
    cargoConfig =
        Manifests.above(spec.root(), ".cargo/config.toml").stream()
            .findFirst()
            .filter(any -> spec.trusted());
    Reach reach = resolve(cargo, packages);
    projects.add(folder.resolve(MANIFEST).toString());
    Launch launch = found.with("CARGO_TARGET_DIR", folder.resolve("target").toString());
    return new Layout(
        launch,
        folder,
        folder.resolve("src"),
        new RustCode(libraries, spec.trusted() && reach == Reach.ALL),
        lacksStandardLibrary(found)
            ? "lacks the source of the standard library. Run `rustup component add rust-src`."
            : reach == Reach.SOURCE
                ? "does not see the project's dependencies, since they are not downloaded. Run `cargo fetch`."
                : "");
  }

  /**
   * Those of the workspace around the root, the nearest first. With no dependencies Cargo writes no
   * lock file.
   */
  private List<CargoPackage> packages(Tool cargo) throws IOException {
    List<Path> above = Manifests.above(spec.root(), MANIFEST);
    Map<String, CargoPackage> byName = new LinkedHashMap<>();
    int asked = 0;
    for (Path manifest :
        above.isEmpty() ? Manifests.below(spec.root(), MANIFEST) : above.subList(0, 1)) {
      if (byName.values().stream().noneMatch(each -> manifest.startsWith(each.folder()))
          && asked++ < MOST_WORKSPACES) {
        cargo
            .json(
                spec.server().requestTimeout(),
                "metadata",
                "--format-version=1",
                "--no-deps",
                "--offline",
                "--manifest-path=" + manifest)
            .ifPresent(
                all ->
                    all.path("packages")
                        .forEach(
                            each ->
                                byName.putIfAbsent(
                                    each.path("name").asText(), new CargoPackage(each))));
      }
    }
    return byName.values().stream()
        .sorted(
            Comparator.comparing((CargoPackage each) -> !spec.root().startsWith(each.folder()))
                .thenComparing(each -> each.json().path("publish").isArray()))
        .toList();
  }

  /**
   * Writes the widest manifest that Cargo can resolve, since with any other rust-analyzer would see
   * nothing of the project. Only a trusted project has anything downloaded for it.
   */
  private Reach resolve(Tool cargo, List<CargoPackage> packages) throws IOException {
    Duration limit = spec.server().startupTimeout();
    String host =
        StringUtils.substringBetween(cargo.run(limit, "-vV").orElse("") + "\n", "host: ", "\n");
    if (host == null) {
      throw new MissingToolchainException(
          "needs Cargo, and `cargo -vV` fails.", "Run `rustup toolchain install` in the project.");
    }
    for (Reach reach : List.of(Reach.ALL, Reach.DEFAULT)) {
      writeManifest(packages, reach);
      for (String isOffline : spec.trusted() ? List.of("true", "false") : List.of("true")) {
        copy(packages.isEmpty() ? spec.root() : packages.get(0).folder(), "Cargo.lock", folder);
        Tool resolver =
            isOffline.equals("true") ? cargo.with("CARGO_NET_OFFLINE", isOffline) : cargo;
        if (packages.isEmpty()
            || resolver
                .run(
                    limit,
                    "metadata",
                    "--format-version=1",
                    "--filter-platform=" + host,
                    "--manifest-path=" + folder.resolve(MANIFEST))
                .isPresent()) {
          return reach;
        }
      }
    }
    Set<String> names = libraries.stream().map(CargoPackage::name).collect(Collectors.toSet());
    for (CargoPackage each : libraries) {
      write(folder.resolve("stubs").resolve(each.name()).resolve(MANIFEST), each.stub(names));
    }
    Files.deleteIfExists(folder.resolve("Cargo.lock"));
    writeManifest(packages, Reach.SOURCE);
    return Reach.SOURCE;
  }

  private void writeManifest(List<CargoPackage> packages, Reach reach) throws IOException {
    Map<String, String> dependencies = new LinkedHashMap<>();
    libraries.forEach(
        each -> dependencies.put(each.name(), each.asDependency(reach, folder.resolve("stubs"))));
    packages.forEach(each -> each.dependencies(reach).forEach(dependencies::putIfAbsent));
    StringBuilder text =
        new StringBuilder(
            "[package]\nname = \"doc_examples\"\nedition = %s\n\n[workspace]\nresolver = \"2\"\n\n[dependencies]\n"
                .formatted(
                    quoted(
                        packages.isEmpty()
                            ? "2021"
                            : packages.get(0).json().path("edition").asText())));
    dependencies.forEach(
        (name, entry) -> text.append(quoted(name)).append(" = ").append(entry).append('\n'));
    write(folder.resolve(MANIFEST), text.toString());
  }

  private boolean lacksStandardLibrary(Launch found) throws IOException {
    Tool rustc = Tool.find("rustc", found, folder).orElse(null);
    return rustc != null
        && !found.env().containsKey("RUST_SRC_PATH")
        && !invocation.env().containsKey("RUST_SRC_PATH")
        && rustc
            .run(spec.server().requestTimeout(), "--print=sysroot")
            .filter(sysroot -> !Files.exists(Path.of(sysroot, "lib/rustlib/src/rust/library")))
            .isPresent();
  }

  @Override
  public JsonNode clientCapabilities() {
    return Json.object("experimental", Json.object().put("serverStatusNotification", true));
  }

  @Override
  public JsonNode initializationOptions() {
    ObjectNode options = Json.object().put("checkOnSave", projects.size() > 1);
    projects.forEach(options.putArray("linkedProjects")::add);

    cargoConfig.ifPresent(
        config -> options.putObject("cargo").put("configPath", config.toString()));
    return options;
  }

  @Override
  public JsonNode settings() {
    return Json.object("rust-analyzer", initializationOptions());
  }

  @Override
  public Cancellable diagnose(Child child, String uri, Depth depth, Consumer<Response> callback) {
    List<Cancellable> calls = new ArrayList<>();
    calls.add(
        super.diagnose(
            child,
            uri,
            depth,
            report -> {
              if (!fault.isEmpty()) {
                callback.accept(
                    Response.failure(
                        RpcException.INTERNAL_ERROR,
                        child.id() + " could not load the project: " + fault));
              } else if (report.error() == null && depth == Depth.EXAMPLE) {
                calls.add(complete(child, uri, report.result().get("items").tree(), callback));
              } else {
                callback.accept(report);
              }
            }));
    return () -> calls.forEach(Cancellable::cancel);
  }

  private static Cancellable complete(
      Child child, String uri, JsonNode items, Consumer<Response> callback) {
    int type =
        child
            .offers(TOKENS, null)
            .map(each -> Json.strings(each.at("/legend/tokenTypes")).indexOf("unresolvedReference"))
            .orElse(-1);
    return child.requestUntilAnswered(
        "textDocument/semanticTokens/full",
        Uris.documentParams(uri),
        colours -> {
          UnresolvedPaths paths =
              new UnresolvedPaths(
                  child.textOf(uri).orElse(Text.of("")),
                  child.encoding(),
                  colours.result().get("data").tree(),
                  type);
          callback.accept(
              colours.error() != null
                  ? colours
                  : Response.of(Json.object("items", paths.completing(items))));
        });
  }

  @Override
  public boolean isLoading() {
    return isLoading;
  }

  @Override
  public boolean intercepts(Child child, Message message) {
    if (!message.method().equals("experimental/serverStatus")) {
      return false;
    }
    JsonNode status = message.params().tree();
    // It asks Cargo again for each block that is opened, but can answer meanwhile.
    isLoading &= !status.path("quiescent").asBoolean();
    fault =
        status.path("health").asText().equals("error") && projects.size() == 1
            ? status.path("message").asText()
            : "";
    return true;
  }

  @Override
  public Optional<Listing> listing(Collection<String> virtualUris) {
    StringBuilder text = new StringBuilder();
    libraries.stream()
        .limit(1)
        .forEach(each -> text.append("#[macro_use]\nextern crate " + each.crate() + ";\n"));
    virtualUris.forEach(
        uri ->
            text.append("mod ")
                .append(StringUtils.substringBefore(Documents.nameOf(uri), '.'))
                .append(";\n"));
    return Optional.of(new Listing(Uris.of(blocks().resolve("lib.rs")), "rust", text.toString()));
  }

  /**
   * The shadow crate reaches only libraries. A program or a test that is opened as a file needs the
   * project itself, as it does in any editor.
   */
  @Override
  public void opened(Child child, Path file) {
    boolean isInLibrary =
        !file.endsWith("main.rs")
            && libraries.stream()
                .anyMatch(
                    each ->
                        file.startsWith(each.source().resolveSibling(""))
                            && !file.startsWith(each.source().resolveSibling("bin")));
    if (spec.trusted() && !isInLibrary && file.startsWith(spec.root())) {
      child.aside(
          () -> {
            List<Path> manifests = Manifests.above(file.resolveSibling(""), MANIFEST);
            return () -> {
              if (!manifests.isEmpty() && projects.add(manifests.get(0).toString())) {
                child.configure();
              }
            };
          });
    }
  }
}
