package org.intarsia.parsers.asciidoc;

import java.util.Set;
import org.intarsia.mapping.Span;
import org.intarsia.parsers.api.Host;
import org.intarsia.parsers.blocks.Page;
import org.intarsia.parsers.blocks.PageHandler;

/** Finds the source blocks of AsciiDoc. */
public final class AsciiDocHandler implements PageHandler {
  @Override
  public Set<String> languages() {
    return Set.of("asciidoc");
  }

  @Override
  public Page page(Host host, Span stretch) {
    Page page = new Page(host, stretch);
    new BlockReader(host, stretch, page).read();
    return page;
  }
}
