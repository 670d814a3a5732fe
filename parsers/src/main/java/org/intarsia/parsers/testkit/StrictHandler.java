package org.intarsia.parsers.testkit;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.intarsia.mapping.Region;
import org.intarsia.mapping.Span;
import org.intarsia.parsers.api.Host;
import org.intarsia.parsers.api.Reading;
import org.intarsia.parsers.api.RegionHandler;
import org.intarsia.parsers.api.Section;

/** Turns a handler's faults into errors, which the parser does not catch. */
record StrictHandler(RegionHandler handler) implements RegionHandler {
  @Override
  public Set<String> languages() {
    return handler.languages();
  }

  @Override
  public boolean readsFile(String path) {
    return handler.readsFile(path);
  }

  @Override
  public Map<String, String> extensions() {
    return handler.extensions();
  }

  @Override
  public List<Region> regions(Host host) {
    return inOrder(answerOf(() -> handler.regions(host)), host, 0);
  }

  @Override
  public Reading read(Host host, Span stretch) {
    Reading reading = answerOf(() -> handler.read(host, stretch));
    inOrder(reading.regions(), host, stretch.start());
    return reading;
  }

  private List<Region> inOrder(List<Region> regions, Host host, int start) {
    int taken = start;
    for (Region region : regions) {
      if (region.extent().start() < taken || region.extent().end() > host.text().length()) {
        throw new AssertionError(name() + " gave a region out of order, at " + region.extent());
      }
      taken = region.extent().end();
    }
    return regions;
  }

  @Override
  public List<Section> sections(Host host) {
    return answerOf(() -> handler.sections(host));
  }

  private <T> T answerOf(Supplier<T> question) {
    try {
      return question.get();
    } catch (RuntimeException | StackOverflowError e) {
      throw new AssertionError(name() + " threw", e);
    }
  }

  private String name() {
    return handler.getClass().getSimpleName();
  }
}
