package org.intarsia.server.front.cli;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.util.Comparator;
import java.util.Map;
import java.util.stream.Stream;
import org.intarsia.child.catalog.Catalog;
import org.intarsia.child.catalog.ServerSpec;
import org.intarsia.child.discovery.Launch;
import org.intarsia.child.json.Json;
import org.intarsia.child.secrets.Secrets;
import org.intarsia.server.config.Config;
import org.intarsia.server.front.doctor.Doctor;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "servers",
    description = "Shows the known language servers: where each is, or how to get it.")
final class ServersCommand extends Subcommand {
  @Option(names = "--json", description = "Prints JSON.")
  private boolean json;

  @Override
  public Integer call() throws IOException {
    Config config = configFor(HERE);
    ObjectNode report = Json.object();
    ArrayNode rows = report.putArray("servers");
    for (ServerSpec server :
        config.allServers().stream().sorted(Comparator.comparing(ServerSpec::id)).toList()) {
      describe(server, config.trusted(), rows.addObject());
    }
    ObjectNode bundles = report.putObject("bundles");
    Catalog.builtIn().bundles().forEach((name, ids) -> ids.forEach(bundles.putArray(name)::add));
    if (json) {
      print(report);
    } else {
      printTable(report);
    }
    return ExitCode.CLEAN;
  }

  private void describe(ServerSpec server, boolean trusted, ObjectNode row) throws IOException {
    server.languages().forEach(row.put("id", server.id()).putArray("languages")::add);
    Launch launch = invocation().discovery().locate(server, HERE, trusted).orElse(null);
    if (!server.enabled()) {
      row.put("state", "disabled");
    } else if (server.remote() != null) {
      row.put("state", "remote")
          .put("location", new Secrets(Map.of()).hide(server.remote().url().toString()));
    } else if (launch == null) {
      row.put("state", "missing").put("fix", invocation().discovery().howToGet(server));
    } else {
      row.put("state", "found").put("location", launch.command().get(0));
      new Doctor(invocation(), HERE, trusted)
          .pendingFix(server)
          .ifPresent(fix -> row.put("fix", fix));
    }
  }

  private void printTable(JsonNode report) {
    int width = report.findValuesAsText("id").stream().mapToInt(String::length).max().orElse(1);
    String columns = "%-" + width + "s  %-8s  %s";
    for (JsonNode row : report.path("servers")) {
      print(
          columns.formatted(
              row.path("id").asText(), row.path("state").asText(), joined(row.path("languages"))));
      Stream.of("location", "fix")
          .filter(row::has)
          .forEach(key -> print(columns.formatted("", "", row.path(key).asText())));
    }
    print("\nBundles:");
    report.path("bundles").forEachEntry((name, ids) -> print("  " + name + ": " + joined(ids)));
  }

  private static String joined(JsonNode list) {
    return String.join(", ", Json.strings(list));
  }
}
