package org.intarsia.server.config.jars;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.intarsia.mapping.Region;
import org.intarsia.mapping.Span;
import org.intarsia.parsers.api.Host;
import org.intarsia.parsers.api.Reading;
import org.intarsia.parsers.api.RegionHandler;
import org.intarsia.parsers.api.Section;
import org.intarsia.parsers.api.Settings;

/** Wraps a region handler from a user's jar, so that it cannot hang or break the session. */
record GuardedRegionHandler(
    RegionHandler handler,
    HandlerGuard guard,
    Set<String> languages,
    Map<String, String> extensions)
    implements RegionHandler {
  static RegionHandler of(RegionHandler handler, HandlerGuard guard) {
    Set<String> languages = guard.call(() -> Set.copyOf(handler.languages()), Set.of());
    Map<String, String> extensions = guard.call(() -> Map.copyOf(handler.extensions()), Map.of());
    return new GuardedRegionHandler(handler, guard, languages, extensions);
  }

  @Override
  public RegionHandler configuredBy(Settings handlers) {
    return of(guard.call(() -> handler.configuredBy(handlers), handler), guard);
  }

  @Override
  public boolean readsFile(String path) {
    return guard.call(() -> handler.readsFile(path), false);
  }

  @Override
  public List<Region> regions(Host host) {
    return guard.call(() -> List.copyOf(handler.regions(host)), List.of());
  }

  @Override
  public Reading read(Host host, Span stretch) {
    return guard.call(() -> requireNonNull(handler.read(host, stretch)), Reading.NOTHING);
  }

  @Override
  public List<Section> sections(Host host) {
    return guard.call(() -> List.copyOf(handler.sections(host)), List.of());
  }
}
