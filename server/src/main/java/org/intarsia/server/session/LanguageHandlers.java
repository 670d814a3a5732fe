package org.intarsia.server.session;

import java.util.ArrayList;
import java.util.List;
import org.intarsia.server.builtin.dot.DotHandler;
import org.intarsia.server.builtin.frontmatter.FrontMatterHandler;
import org.intarsia.server.builtin.math.MathHandler;
import org.intarsia.server.builtin.mcplint.McpLintHandler;
import org.intarsia.server.builtin.outline.OutlineHandler;
import org.intarsia.server.config.Configs;
import org.intarsia.server.config.Invocation;
import org.intarsia.server.handlers.LanguageHandler;

/** Lists the language handlers that run inside this process: the user's, then the built-in ones. */
final class LanguageHandlers {
  private LanguageHandlers() {}

  static List<LanguageHandler> of(Configs configs, Invocation invocation) {
    List<LanguageHandler> all =
        new ArrayList<>(configs.jars().load(LanguageHandler.class, GuardedLanguageHandler::new));
    all.add(new OutlineHandler());
    all.add(new MathHandler());
    all.add(new FrontMatterHandler());
    all.add(new DotHandler(invocation));
    all.add(new McpLintHandler());
    all.add(new PendingSettings(configs.projectSettings()));
    return all;
  }
}
