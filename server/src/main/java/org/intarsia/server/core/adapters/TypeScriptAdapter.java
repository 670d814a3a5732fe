package org.intarsia.server.core.adapters;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.intarsia.child.discovery.Launch;
import org.intarsia.child.json.Json;
import org.intarsia.child.json.RawJson;
import org.intarsia.child.rpc.Cancellable;
import org.intarsia.child.rpc.Message;
import org.intarsia.child.rpc.Response;
import org.intarsia.mapping.Position;
import org.intarsia.parsers.scope.DocumentPlanner;
import org.intarsia.server.config.Invocation;
import org.intarsia.server.core.children.Adapter;
import org.intarsia.server.core.children.Child;
import org.intarsia.server.core.children.ChildSpec;
import org.intarsia.server.core.documents.Documents;
import org.intarsia.server.files.Glob;
import org.intarsia.server.files.Range;
import org.intarsia.server.files.Uris;
import org.intarsia.server.files.node.NodePackages;
import org.intarsia.server.files.packages.NpmPackage;
import org.intarsia.server.files.packages.Repository;

/**
 * Gives virtual documents the project's compiler options, and gets diagnostics by asking: the
 * server's own pushes carry no version, and none comes when a list stays empty.
 */
final class TypeScriptAdapter implements Adapter {
  private static final Map<String, Integer> SEVERITIES =
      Map.of("error", 1, "warning", 2, "message", 3, "suggestion", 4);

  private static final Glob PROJECT_FILES = Glob.compile("{[tj]sconfig*.json,package.json}");

  private final Path root;
  private final ObjectNode initializationOptions = Json.object();
  private final boolean isLocal;
  private volatile JsonNode project;

  TypeScriptAdapter(ChildSpec childSpec, Launch launch, Invocation invocation) {
    root = childSpec.root();
    isLocal = childSpec.server().remote() == null;
    project = readProject();
    ObjectNode tsserver = initializationOptions.putObject("tsserver");
    // The second, syntax-only process would answer without the project's options.
    tsserver.put("useSyntaxServer", "never");

    Optional<Path> library =
        isLocal ? ServerPackages.typeScriptLibrary(childSpec, launch) : Optional.empty();
    library.ifPresent(folder -> tsserver.put("path", folder.resolve("tsserver.js").toString()));
    if (isLocal && library.isEmpty()) {
      refuseForeignTypeScript(childSpec);
    }
    initializationOptions.set(
        "plugins", new TypeScriptPlugins(childSpec, launch, invocation).json());
    initializationOptions
        .putObject("preferences")
        .putArray("autoImportFileExcludePatterns")
        .add("**/*" + DocumentPlanner.MARK + "*");
  }

  /** A server that is shown no TypeScript takes the one that Node finds from the project. */
  private static void refuseForeignTypeScript(ChildSpec childSpec) {
    if (NodePackages.from(childSpec.root(), "typescript").isPresent()
        && ServerPackages.own(childSpec, "typescript").isEmpty()) {
      throw new IllegalStateException(
          childSpec.trusted()
              ? "it would run the TypeScript in a folder that any user can write to; install"
                  + " TypeScript in the project, or beside the server"
              : "it would run the TypeScript of a project that is not trusted; run `intarsia"
                  + " trust`, or install TypeScript beside the server");
    }
  }

  @Override
  public JsonNode initializationOptions() {
    return initializationOptions;
  }

  @Override
  public List<Path> ownPackages() {
    return initializationOptions.path("plugins").findValuesAsText("location").stream()
        .map(Path::of)
        .toList();
  }

  /** The server puts back its own options whenever it is sent settings. */
  @Override
  public void configured(Child child) {

    ask(
        child,
        isLocal ? "configurePlugin" : "compilerOptionsForInferredProjects",
        project,
        any -> {});
  }

  /**
   * The plugin has TypeScript read the project's config. A server on another machine has no plugin.
   */
  private JsonNode readProject() {
    if (!isLocal) {
      return Json.object("options", new TsConfig(root).options());
    }
    ObjectNode settings =
        Json.object("defaults", TsConfig.defaults())
            .put("root", root.toString().replace(File.separatorChar, '/'));
    ObjectNode paths = settings.put("mark", DocumentPlanner.MARK).putObject("paths");
    for (NpmPackage own : Repository.around(root).packages(NpmPackage.class)) {
      own.paths().forEach((name, files) -> files.forEach(paths.putArray(name)::add));
    }
    return Json.object("configuration", settings).put("pluginName", TypeScriptPlugins.OWN);
  }

  @Override
  public boolean dependsOn(Path file) {
    return PROJECT_FILES.matches(String.valueOf(file.getFileName()));
  }

  @Override
  public void reread() {
    project = readProject();
  }

  @Override
  public void inspect(
      Child child, String question, JsonNode arguments, Consumer<Response> callback) {
    ask(
        child,
        "intarsia/" + question,
        arguments,
        response -> callback.accept(new Response(response.result().get("body"), response.error())));
  }

  @Override
  public boolean diagnoses() {
    return true;
  }

  @Override
  public Cancellable diagnose(Child child, String uri, Depth depth, Consumer<Response> callback) {
    List<String> kinds =
        depth == Depth.SYNTAX
            ? List.of("syntactic")
            : List.of("syntactic", "semantic", "suggestion");
    ArrayNode items = Json.array();
    List<Response> responses = new ArrayList<>();
    List<Cancellable> calls = new ArrayList<>();
    BiConsumer<String, Response> collect =
        (kind, response) -> {
          responses.add(response);
          for (JsonNode found : response.result().get("body").tree()) {
            ObjectNode diagnostic = diagnostic(found);
            items.add(
                depth == Depth.EXAMPLE && kind.equals("syntactic")
                    ? diagnostic.put("data", Adapter.FROM_PARSER)
                    : diagnostic);
          }
          if (responses.size() == kinds.size()) {
            callback.accept(
                responses.stream()
                    .filter(each -> each.error() != null)
                    .findFirst()
                    .orElseGet(() -> Response.of(Json.object("items", items))));
          }
        };
    if (depth != Depth.SYNTAX && isLocal && Documents.isVirtual(uri)) {
      inspect(
          child,
          "announce",
          Json.object().put("file", uri).put("holdsExamples", depth == Depth.EXAMPLE),
          any -> {});
    }
    for (String kind : kinds) {
      calls.add(
          ask(
              child,
              kind + "DiagnosticsSync",
              Json.object().put("file", uri),
              response -> collect.accept(kind, response)));
    }
    return () -> calls.forEach(Cancellable::cancel);
  }

  /** It asks for a rename of what it has just extracted, and fails the command if it is refused. */
  @Override
  public boolean intercepts(Child child, Message message) {
    boolean offersRename = message.isRequest() && message.method().equals("_typescript.rename");
    if (offersRename) {
      child.answerTo(message).accept(Response.NULL);
    }
    return offersRename;
  }

  static Cancellable ask(
      Child child, String command, JsonNode arguments, Consumer<Response> callback) {
    ObjectNode params = Json.object().put("command", "typescript.tsserverRequest");
    params.putArray("arguments").add(command).add(arguments);
    return child.request("workspace/executeCommand", RawJson.of(params), callback);
  }

  private static ObjectNode diagnostic(JsonNode found) {
    ObjectNode diagnostic = Json.object("range", range(found));
    diagnostic.put("message", found.path("text").asText());
    diagnostic.put("severity", SEVERITIES.getOrDefault(found.path("category").asText(), 1));
    diagnostic.set("code", found.path("code"));
    diagnostic.put("source", found.path("source").asText("typescript"));
    if (found.path("reportsUnnecessary").asBoolean()) {
      diagnostic.withArrayProperty("tags").add(1);
    }
    if (found.path("reportsDeprecated").asBoolean()) {
      diagnostic.withArrayProperty("tags").add(2);
    }
    for (JsonNode related : found.path("relatedInformation")) {
      JsonNode span = related.path("span");
      if (span.has("file")) {
        diagnostic
            .withArrayProperty("relatedInformation")
            .addObject()
            .put("message", related.path("message").asText())
            .putObject("location")
            .put("uri", Uris.ofKey(span.path("file").asText().replaceFirst("^(?!/)", "/")))
            .set("range", range(span));
      }
    }
    return diagnostic;
  }

  private static ObjectNode range(JsonNode span) {
    return new Range(position(span.path("start")), position(span.path("end"))).json();
  }

  private static Position position(JsonNode countedFromOne) {
    return new Position(
        Math.max(0, countedFromOne.path("line").asInt() - 1),
        Math.max(0, countedFromOne.path("offset").asInt() - 1));
  }
}
