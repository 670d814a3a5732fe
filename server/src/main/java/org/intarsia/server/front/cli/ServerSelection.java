package org.intarsia.server.front.cli;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.intarsia.child.catalog.Catalog;
import org.intarsia.child.catalog.ServerSpec;
import org.intarsia.server.config.Config;
import org.intarsia.server.config.Spelling;

/** Turns the names on a command line into servers. */
final class ServerSelection {
  private ServerSelection() {}

  /** Each name is the id of a server or of a bundle. */
  static List<ServerSpec> of(List<String> names, Config config) {
    Map<String, ServerSpec> byId = new LinkedHashMap<>();
    config.allServers().forEach(server -> byId.put(server.id(), server));
    Map<String, List<String>> bundles = Catalog.builtIn().bundles();
    Set<ServerSpec> chosen = new LinkedHashSet<>();
    for (String typed : names) {
      String name = byId.containsKey(typed) ? typed : typed.toLowerCase(Locale.ROOT);
      if (byId.containsKey(name)) {
        chosen.add(byId.get(name));
      } else if (bundles.containsKey(name)) {
        bundles.get(name).forEach(id -> chosen.add(byId.get(id)));
      } else {
        List<String> choices =
            Stream.concat(byId.keySet().stream(), bundles.keySet().stream()).sorted().toList();
        String advice =
            serverOfLanguage(name, config)
                .map(server -> "That language's server is `" + server.id() + "`.")
                .orElseGet(() -> Spelling.advice(name, choices));
        throw new CommandFailure("There is no server or bundle `" + typed + "`. " + advice);
      }
    }
    return List.copyOf(chosen);
  }

  private static Optional<ServerSpec> serverOfLanguage(String label, Config config) {
    String language = config.languages().idOf(label);
    return config.servers().stream()
        .filter(server -> server.languages().contains(language))
        .findFirst();
  }
}
