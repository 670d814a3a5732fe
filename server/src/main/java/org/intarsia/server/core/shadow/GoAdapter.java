package org.intarsia.server.core.shadow;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.intarsia.child.discovery.Launch;
import org.intarsia.child.json.Json;
import org.intarsia.child.json.RawJson;
import org.intarsia.server.config.Invocation;
import org.intarsia.server.core.children.ChildSpec;

/**
 * gopls sees each block as a package in memory. In a lone module those are subfolders that do not
 * exist. Otherwise they belong to a module in the cache, and a {@code go.work} there joins it to
 * the user's, so that Go writes no {@code go.work.sum} beside those.
 */
public final class GoAdapter extends ShadowAdapter {
  private static final Duration LIMIT = Duration.ofSeconds(30);
  private static final Pattern VERSION = Pattern.compile("go(\\d++(?:\\.\\d++)*+(?:rc\\d++)?)");

  public GoAdapter(ChildSpec spec, Invocation invocation) {
    super(spec, invocation, "go", "go.work");
  }

  @Override
  Layout prepare(Launch found, Path folder) throws IOException {
    Tool go = tool("go", found, folder, "Install Go from https://go.dev/dl.");
    // A project's own toolchain may have to be downloaded, which gopls does with progress.
    JsonNode env =
        go.with("GOTOOLCHAIN", "local")
            .json(LIMIT, "env", "-json", "GOROOT", "GOVERSION")
            .orElseThrow(() -> new IOException("`go env` fails"));
    Path goRoot = Path.of(env.path("GOROOT").asText());
    // gopls runs Go inside the project, where a version manager's shim would obey its files.
    Launch launch = spec.trusted() ? found : found.searchingFirst(goRoot.resolve("bin"));

    List<Path> nearest =
        Manifests.above(spec.root(), "go.mod").stream().limit(1).map(Path::getParent).toList();
    Optional<GoWork> work =
        Manifests.above(spec.root(), "go.work").stream()
            .findFirst()
            .filter(
                any ->
                    !"off"
                        .equals(found.env().getOrDefault("GOWORK", invocation.env().get("GOWORK"))))
            .map(GoWork::read)
            .filter(each -> each.modules().containsAll(nearest));
    if (work.isEmpty() && !nearest.isEmpty()) {
      return new Layout(launch, spec.root(), nearest.get(0), new GoCode(nearest, goRoot), "");
    }

    Matcher installed = VERSION.matcher(env.path("GOVERSION").asText());
    String version = installed.find() ? installed.group(1) : "1.21";
    GoWork joined =
        work.orElseGet(() -> GoWork.of(Manifests.below(spec.root(), "go.mod"), version));
    Path module = folder.resolve("examples");
    write(
        module.resolve("go.mod"),
        "module intarsia.invalid/examples\n\ngo " + joined.version() + "\n");
    write(folder.resolve("go.work"), joined.text() + "\nuse " + quoted(module) + "\n");
    copy(spec.root(), "go.work.sum", folder);
    return new Layout(
        launch.with("GOWORK", folder.resolve("go.work").toString()),
        folder,
        module,
        new GoCode(joined.modules(), goRoot),
        "");
  }

  /** The errors of its parser have no code, like those of {@code go list}. They get one. */
  @Override
  public RawJson answered(String method, RawJson result) {
    if (!method.equals("textDocument/diagnostic")) {
      return result;
    }
    JsonNode report = result.tree();
    for (JsonNode each : report.path("items")) {
      if (each.path("source").asText().equals("syntax") && each instanceof ObjectNode item) {
        item.put("code", "syntax");
      }
    }
    return RawJson.of(report);
  }

  @Override
  public JsonNode initializationOptions() {
    return Json.object().put("pullDiagnostics", true);
  }
}
