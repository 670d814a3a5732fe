package org.intarsia.parsers;

import java.util.List;
import org.intarsia.parsers.api.RegionHandler;
import org.intarsia.parsers.html.HtmlHandler;
import org.intarsia.parsers.jupyter.JupyterHandler;
import org.intarsia.parsers.markdown.MarkdownHandler;
import org.intarsia.parsers.markdown.SveltexHandler;
import org.intarsia.parsers.mediawiki.MediaWikiHandler;
import org.intarsia.parsers.rst.RstHandler;
import org.intarsia.parsers.script.TemplateHandler;
import org.intarsia.parsers.script.UtilityStrings;
import org.intarsia.parsers.shell.HereDocumentHandler;
import org.intarsia.parsers.strings.StringHandler;
import org.intarsia.parsers.yaml.YamlHandler;

/**
 * The list of host formats that need no jar. A new host is a package with a {@link RegionHandler},
 * and one more line here. A test holds the editors' lists of file types to this one.
 */
final class BuiltInHosts {
  /** Of two regions that start at one place, that of the earlier handler is kept. */
  static final List<RegionHandler> ALL =
      List.of(
          new SveltexHandler(),
          new MarkdownHandler(),
          new HtmlHandler(),
          new YamlHandler(),
          new TemplateHandler(),
          new UtilityStrings(),
          new StringHandler(),
          new HereDocumentHandler(),
          new RstHandler(),
          new JupyterHandler(),
          new MediaWikiHandler());

  private BuiltInHosts() {}
}
