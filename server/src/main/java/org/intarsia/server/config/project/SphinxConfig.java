package org.intarsia.server.config.project;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.regex.Pattern;
import org.intarsia.child.discovery.Ancestors;
import org.intarsia.server.files.TextFile;

/** Reads Sphinx's {@code conf.py} as text, and never runs it. */
final class SphinxConfig {
  static final String FILE = "conf.py";

  private static final Pattern OF_SPHINX =
      Pattern.compile("(?m)^(?:project|extensions|master_doc|root_doc|html_theme) *+[=:]");
  private static final Pattern LANGUAGE =
      Pattern.compile("(?m)^highlight_language *+(?:: *+str *+)?= *+['\"]([^'\"]++)");

  private SphinxConfig() {}

  /** The language of the blocks that name none, if a folder is part of a Sphinx project. */
  static Optional<String> highlightLanguageIn(Path folder) {
    return Ancestors.of(folder)
        .map(each -> each.resolve(FILE))
        .filter(Files::isRegularFile)
        .map(TextFile::textOrNothing)
        .filter(OF_SPHINX.asPredicate())
        .findFirst()
        .map(
            text ->
                LANGUAGE
                    .matcher(text)
                    .results()
                    .map(each -> each.group(1))
                    .findFirst()
                    .orElse("default"));
  }
}
