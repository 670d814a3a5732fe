package org.intarsia.parsers;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.intarsia.parsers.api.RegionHandler;
import org.intarsia.parsers.asciidoc.AsciiDocHandler;
import org.intarsia.parsers.buildfiles.DockerfileHandler;
import org.intarsia.parsers.buildfiles.MakefileHandler;
import org.intarsia.parsers.buildfiles.NpmScriptsHandler;
import org.intarsia.parsers.doccomments.DocCommentHandler;
import org.intarsia.parsers.html.HtmlHandler;
import org.intarsia.parsers.jupyter.JupyterHandler;
import org.intarsia.parsers.markdown.MarkdownHandler;
import org.intarsia.parsers.markdown.SveltexHandler;
import org.intarsia.parsers.mediawiki.MediaWikiHandler;
import org.intarsia.parsers.org.OrgHandler;
import org.intarsia.parsers.rst.RstHandler;
import org.intarsia.parsers.script.TemplateHandler;
import org.intarsia.parsers.script.UtilityStrings;
import org.intarsia.parsers.shell.HereDocumentHandler;
import org.intarsia.parsers.strings.StringHandler;
import org.intarsia.parsers.templates.TemplateFileHandler;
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
          new TemplateFileHandler(false),
          new YamlHandler(),
          new TemplateHandler(),
          new UtilityStrings(),
          new StringHandler(false),
          new DocCommentHandler(false),
          new DockerfileHandler(false),
          new MakefileHandler(),
          new NpmScriptsHandler(),
          new HereDocumentHandler(),
          new RstHandler(),
          new JupyterHandler(),
          new AsciiDocHandler(),
          new OrgHandler(),
          new MediaWikiHandler());

  /**
   * Their regions are so wide that they would hide those of a user's rule or jar for the same file.
   */
  private static final Set<Class<?>> YIELDING =
      Set.of(
          AsciiDocHandler.class,
          DocCommentHandler.class,
          TemplateFileHandler.class,
          DockerfileHandler.class,
          MakefileHandler.class,
          NpmScriptsHandler.class);

  private static final Set<Class<?>> CLASSES =
      ALL.stream().map(Object::getClass).collect(Collectors.toSet());

  private BuiltInHosts() {}

  /** The handlers of one text, without those that leave it to a user's handler among them. */
  static List<RegionHandler> afterYielding(List<RegionHandler> handlers) {
    return handlers.stream().allMatch(each -> CLASSES.contains(each.getClass()))
        ? handlers
        : handlers.stream().filter(each -> !YIELDING.contains(each.getClass())).toList();
  }
}
