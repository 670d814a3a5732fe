package org.intarsia.server.config;

import java.util.List;
import java.util.Set;
import org.intarsia.child.catalog.ServerSpec;
import org.intarsia.parsers.RegionParser;
import org.intarsia.parsers.api.Settings;
import org.intarsia.parsers.language.Languages;

/**
 * All layers of config as they apply to one folder. Immutable.
 *
 * @param allServers disabled ones too, the highest priority first
 * @param leftToEditor the languages whose plain files are left to the editor's own server
 * @param handlers the {@code [handlers]} table
 * @param followsHistory whether a rename reaches changelogs and the docs of earlier versions
 * @param trusted whether what the project names or ships may run
 */
public record Config(
    List<ServerSpec> allServers,
    Languages languages,
    RegionParser parser,
    Set<String> leftToEditor,
    Settings handlers,
    Check check,
    boolean followsHistory,
    boolean trusted) {

  /** The {@code [check]} table. */
  public record Check(List<String> exclude, List<String> allowUnchecked) {}

  /** The enabled servers, the highest priority first. */
  public List<ServerSpec> servers() {
    return allServers.stream().filter(ServerSpec::enabled).toList();
  }
}
