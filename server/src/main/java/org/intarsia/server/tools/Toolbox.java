package org.intarsia.server.tools;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.intarsia.server.commands.Command;
import org.intarsia.server.commands.CommandProvider;
import org.intarsia.server.commands.Project;
import org.intarsia.server.config.jars.HandlerJars;

/** Lists the commands of a project, from all the places that define them. */
public final class Toolbox {
  /** The groups of the built-in commands, which exist even where they are empty. */
  public static final List<String> GROUPS = List.of("check", "navigate", "edit", "dot", "scripts");

  private Toolbox() {}

  /** The built-in commands, then those of the user's jars, then the project's scripts. */
  public static List<Command<?, ?>> of(Project project, HandlerJars jars, List<String> scriptRunner)
      throws IOException {
    List<Command<?, ?>> all =
        new ArrayList<>(
            List.of(
                Inspection.DIAGNOSTICS,
                Navigation.HOVER,
                Navigation.DEFINITION,
                Navigation.REFERENCES,
                Listings.SYMBOLS,
                Listings.COMPLETE,
                Editing.RENAME,
                Editing.FORMAT,
                Inspection.REGIONS));
    all.addAll(DotTools.ALL);
    // The registry guards the calls of the commands themselves.
    jars.load(
            CommandProvider.class,
            (provider, guard) ->
                guard.call(() -> List.copyOf(provider.commands()), List.<Command<?, ?>>of()))
        .forEach(all::addAll);
    all.addAll(ScriptTools.of(project, scriptRunner));
    return all;
  }
}
