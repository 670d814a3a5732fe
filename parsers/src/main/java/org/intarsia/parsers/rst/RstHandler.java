package org.intarsia.parsers.rst;

import java.util.Set;
import org.intarsia.mapping.Span;
import org.intarsia.parsers.api.Host;
import org.intarsia.parsers.api.RegionHandler;
import org.intarsia.parsers.api.Settings;
import org.intarsia.parsers.blocks.Page;
import org.intarsia.parsers.blocks.PageHandler;

/**
 * Finds the code of reStructuredText. {@link #readInto} reads any stretch of whole lines at any
 * indentation, such as the body of a docstring.
 *
 * @param highlightLanguage that of the blocks which name none, as Sphinx's setting has it
 */
public record RstHandler(String highlightLanguage) implements PageHandler {
  private static final String LANGUAGE = "restructuredtext";

  public RstHandler() {
    this("none");
  }

  @Override
  public RegionHandler configuredBy(Settings handlers) {
    return new RstHandler(handlers.get(LANGUAGE).get("highlight-language").text(highlightLanguage));
  }

  @Override
  public Set<String> languages() {
    return Set.of(LANGUAGE);
  }

  @Override
  public Page page(Host host, Span stretch) {
    return readInto(new Page(host, stretch), host, stretch);
  }

  public Page readInto(Page page, Host host, Span stretch) {
    new BodyReader(host.text(), stretch, page, new CodeBlocks(host, page, highlightLanguage))
        .read();
    return page;
  }
}
