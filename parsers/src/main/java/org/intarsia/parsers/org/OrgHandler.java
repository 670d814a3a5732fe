package org.intarsia.parsers.org;

import java.util.Set;
import org.intarsia.mapping.Span;
import org.intarsia.parsers.api.Host;
import org.intarsia.parsers.blocks.Page;
import org.intarsia.parsers.blocks.PageHandler;

/** Finds the source blocks of Org. */
public final class OrgHandler implements PageHandler {
  @Override
  public Set<String> languages() {
    return Set.of("org");
  }

  @Override
  public Page page(Host host, Span stretch) {
    Page page = new Page(host, stretch);
    new OrgReader(host, stretch, page).read();
    return page;
  }
}
