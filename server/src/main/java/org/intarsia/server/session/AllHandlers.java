package org.intarsia.server.session;

import java.util.ArrayList;
import java.util.List;
import org.intarsia.server.config.Configs;
import org.intarsia.server.config.Invocation;
import org.intarsia.server.dot.DotHandler;
import org.intarsia.server.frontmatter.FrontMatterHandler;
import org.intarsia.server.handlers.LanguageHandler;
import org.intarsia.server.math.MathHandler;
import org.intarsia.server.mcplint.McpLintHandler;
import org.intarsia.server.outline.OutlineHandler;
import org.intarsia.server.project.PendingSettings;

/** The list of those who answer in process. */
final class AllHandlers {
  private AllHandlers() {}

  static List<LanguageHandler> of(Configs configs, Invocation invocation) {
    List<LanguageHandler> all = new ArrayList<>(configs.jars().languageHandlers());
    all.add(new OutlineHandler());
    all.add(new MathHandler());
    all.add(new FrontMatterHandler());
    all.add(new DotHandler(invocation));
    all.add(new McpLintHandler());
    all.add(new PendingSettings(configs.projectSettings()));
    return all;
  }
}
