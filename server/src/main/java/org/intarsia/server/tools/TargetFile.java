package org.intarsia.server.tools;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.intarsia.child.catalog.ServerSpec;
import org.intarsia.mapping.RegionNode;
import org.intarsia.mapping.Span;
import org.intarsia.server.batch.Checker;
import org.intarsia.server.batch.RunProblems;
import org.intarsia.server.client.EngineClient;
import org.intarsia.server.client.GuessedEncoding;
import org.intarsia.server.client.Source;
import org.intarsia.server.commands.CommandException;
import org.intarsia.server.commands.Project;
import org.intarsia.server.config.Config;
import org.jspecify.annotations.Nullable;

/** The file that a tool is called on, freshly read and parsed. It sends the tool's requests. */
record TargetFile(Project project, Source source, Config config, RegionNode root) {
  static final String PARTIAL = "Why the answer may be incomplete, such as a missing server.";

  /** The servers' result, why it may be incomplete, and the files that were open for it. */
  record Answer(JsonNode result, @Nullable List<String> partial, List<Source> open) {
    /** The file as the servers saw it, if it was open, since their edits refer to that text. */
    Source asSeen(Source now) {
      return open.stream().filter(each -> each.path().equals(now.path())).findAny().orElse(now);
    }
  }

  static TargetFile of(Project project, String path) throws IOException {
    Source source = project.read(path);
    project.forgetConfig();
    Config config = project.configFor(requireNonNull(source.path().getParent()));
    RegionNode root = source.parse(config.parser()).orElse(null);
    if (root == null) {
      throw CommandException.invalidInput(
          "The name of " + source.name() + " does not tell its language.",
          "Name a file with a known extension.");
    }
    return new TargetFile(project, source, config, root);
  }

  static @Nullable List<String> orAbsent(List<String> partial) {
    return partial.isEmpty() ? null : partial;
  }

  Span find(Place place) {
    boolean isAllCode = !serversOf(root).isEmpty();
    return place.in(
        source,
        isAllCode
            ? List.of(new Span(0, source.text().length()))
            : root.children().stream().map(RegionNode::hostSpan).toList());
  }

  /** Prefers a symbol's declaration to an earlier mention. For {@code a.b}, it points at b. */
  private int offsetOf(Place place) throws IOException {
    Span found = find(place);
    if (place.line() == null) {
      Optional<Span> declared =
          Listings.flattened(ask("documentSymbol", source.params()).result())
              .filter(symbol -> symbol.path("name").asText().equals(place.symbol()))
              .map(symbol -> source.span(symbol.path("selectionRange")))
              .filter(span -> span.in(source.text().content()).equals(place.symbol()))
              .findFirst();
      found = declared.orElse(found);
    }
    String written = found.in(source.text().content());
    return found.start()
        + (written.matches("[\\p{L}\\w$.]*\\w") ? written.lastIndexOf('.') + 1 : 0);
  }

  Answer ask(String method, JsonNode params) throws IOException {
    List<String> partial = new ArrayList<>();
    List<RegionNode> regions = regionsOf(params);
    List<Source> open = List.of(source);
    return project.ask(
        open,
        engine -> {
          JsonNode result = EngineClient.await(engine.request("textDocument/" + method, params));
          partial.addAll(missingCoverage(regions, engine.children()));
          if (result.isEmpty() && partial.isEmpty() && params.has("position")) {
            whyNotCode(params, regions.get(0)).ifPresent(partial::add);
          }
          return new Answer(result, orAbsent(partial), open);
        });
  }

  private Optional<String> whyNotCode(JsonNode params, RegionNode innermost) {
    int offset = source.span(params.path("position")).start();
    return serversOf(innermost).isEmpty() && config.parser().isHost(innermost.region().language())
        ? Optional.of(
            "Line %d, column %d of %s is not in code. `regions` lists where the code is."
                .formatted(source.line(offset), source.column(offset), source.name()))
        : Optional.empty();
  }

  /** Does the work of {@code check} or {@code format}, and says why that may not be all. */
  List<String> runBatchWork(RunProblems problems, Consumer<EngineClient> work) throws IOException {
    return project.ask(
        List.of(),
        engine -> {
          work.accept(engine);
          Set<String> partial = new LinkedHashSet<>(problems.failures());
          GuessedEncoding.notice(source).ifPresent(partial::add);
          partial.addAll(missingCoverage(regionsOf(source.params()), engine.children()));
          return List.copyOf(partial);
        });
  }

  /** The innermost region at the position, or with none the file and all its regions. */
  private List<RegionNode> regionsOf(JsonNode params) {
    List<RegionNode> all = Stream.concat(Stream.of(root), root.descendants().stream()).toList();
    if (!params.has("position")) {
      return all;
    }
    Span place = source.span(params.path("position"));
    return List.of(
        root.descendants().stream()
            .filter(node -> node.hostSpan().touches(place))
            .reduce(root, (outer, inner) -> inner));
  }

  private List<String> missingCoverage(
      List<RegionNode> regions, List<EngineClient.ChildStatus> children) {
    Set<String> gaps = new LinkedHashSet<>();
    for (RegionNode node : regions) {
      List<ServerSpec> servers = serversOf(node);
      String language = node.region().language();
      if (servers.isEmpty() && !config.parser().isHost(language) && Checker.isCode(language)) {
        gaps.add("No language server is set up for " + language + ".");
      }
      for (ServerSpec server : servers) {
        children.stream()
            .filter(child -> child.id().equals(server.id()))
            .map(child -> child.isOff() ? child.lastError() : child.untrusted())
            .filter(gap -> !gap.isEmpty())
            .forEach(gaps::add);
      }
    }
    return List.copyOf(gaps);
  }

  private List<ServerSpec> serversOf(RegionNode node) {
    return config.servers().stream()
        .filter(server -> server.languages().contains(node.region().language()))
        .toList();
  }

  ObjectNode paramsAt(Place place) throws IOException {
    return source.paramsAt(offsetOf(place));
  }
}
