package org.intarsia.parsers.blocks;

import java.util.List;
import org.intarsia.mapping.Region;
import org.intarsia.mapping.Span;
import org.intarsia.parsers.api.Host;
import org.intarsia.parsers.api.Omission;
import org.intarsia.parsers.api.Reading;
import org.intarsia.parsers.api.RegionHandler;
import org.intarsia.parsers.api.Section;

/** A handler for a format of documents, which gets all that it answers from one {@link Page}. */
public interface PageHandler extends RegionHandler {
  Page page(Host host, Span stretch);

  @Override
  default Reading read(Host host, Span stretch) {
    return page(host, stretch).reading();
  }

  @Override
  default List<Region> regions(Host host) {
    return whole(host).reading().regions();
  }

  @Override
  default List<Omission> omissions(Host host) {
    return whole(host).omissions();
  }

  @Override
  default List<Section> sections(Host host) {
    return whole(host).sections();
  }

  private Page whole(Host host) {
    return page(host, new Span(0, host.text().length()));
  }
}
