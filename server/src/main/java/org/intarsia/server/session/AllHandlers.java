package org.intarsia.server.session;

import java.util.ArrayList;
import java.util.List;
import org.intarsia.server.config.Configs;
import org.intarsia.server.handlers.LanguageHandler;
import org.intarsia.server.outline.OutlineHandler;

/** The list of those who answer in process. */
final class AllHandlers {
  private AllHandlers() {}

  static List<LanguageHandler> of(Configs configs) {
    List<LanguageHandler> all = new ArrayList<>(configs.jars().languageHandlers());
    all.add(new OutlineHandler());
    return all;
  }
}
