package org.intarsia.parsers.jupyter;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.commons.lang3.Strings;
import org.intarsia.mapping.Region;
import org.intarsia.mapping.Span;
import org.intarsia.parsers.api.Host;
import org.intarsia.parsers.api.Omission;
import org.intarsia.parsers.api.Reading;
import org.intarsia.parsers.api.RegionHandler;
import org.intarsia.parsers.api.Settings;
import org.intarsia.parsers.blocks.Attributes;

/**
 * Finds the cells of a Jupyter notebook.
 *
 * @param servesKernel whether the cells in the kernel's own language are served too
 */
public record JupyterHandler(boolean servesKernel) implements RegionHandler {
  public static final String LANGUAGE = "jupyter";

  public JupyterHandler() {
    this(true);
  }

  public static boolean isNotebook(String path) {
    return Strings.CI.endsWith(path, ".ipynb");
  }

  @Override
  public RegionHandler configuredBy(Settings handlers) {
    return new JupyterHandler(handlers.get(LANGUAGE).get("kernel-cells").flag(true));
  }

  @Override
  public Set<String> languages() {
    return Set.of(LANGUAGE);
  }

  /** An editor that shows the file as text calls it JSON. */
  @Override
  public boolean readsFile(String path) {
    return isNotebook(path);
  }

  @Override
  public List<Region> regions(Host host) {
    return read(host, new Span(0, host.text().length())).regions();
  }

  @Override
  public Reading read(Host host, Span stretch) {
    if (JoinedCells.are(host.text())) {
      List<Integer> seams = new ArrayList<>();
      return new Reading(
          regionsOf(JoinedCells.in(host.text(), stretch, seams).stream(), host), seams, "");
    }
    StoredNotebook notebook = new StoredNotebook(host.text(), stretch);
    return new Reading(
        regionsOf(notebook.entries().stream().map(StoredNotebook.Entry::cell), host),
        notebook.seams(),
        notebook.kernel());
  }

  @Override
  public List<Omission> omissions(Host host) {
    if (JoinedCells.are(host.text())) {
      return List.of();
    }
    StoredNotebook notebook = new StoredNotebook(host.text(), new Span(0, host.text().length()));
    Stream<Omission> ignored =
        notebook.entries().stream()
            .map(StoredNotebook.Entry::cell)
            .filter(cell -> cell.tags().contains(Attributes.IGNORE))
            .flatMap(cell -> cell.region(host, servesKernel).stream())
            .map(
                region ->
                    new Omission(
                        region.extent(), region.language(), "Its cell has the tag `ignore`."));
    return Stream.concat(ignored, notebook.fault().stream()).toList();
  }

  private List<Region> regionsOf(Stream<Cell> cells, Host host) {
    return cells
        .filter(cell -> !cell.tags().contains(Attributes.IGNORE))
        .flatMap(cell -> cell.region(host, servesKernel).stream())
        .toList();
  }
}
