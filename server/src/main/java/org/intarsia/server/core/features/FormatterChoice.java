package org.intarsia.server.core.features;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.intarsia.child.catalog.Catalog;
import org.intarsia.mapping.RegionNode;
import org.intarsia.server.config.project.ProjectFormatter;
import org.intarsia.server.core.children.Child;
import org.intarsia.server.core.children.Children;
import org.intarsia.server.core.documents.HostFile;
import org.intarsia.server.core.remap.DiskReads;

/**
 * Decides who formats each region of one host. A project's own formatter takes the place of the
 * catalog's servers for its languages, since another style is worse than none.
 */
final class FormatterChoice {
  /** Who formats a region. */
  sealed interface Choice {}

  /** The first of these that can. There may be none. */
  record Servers(List<Child> candidates) implements Choice {}

  /** The project's formatter, which is shown the region as if it were a file. */
  record Alone(ProjectFormatter formatter) implements Choice {}

  /**
   * The project's formatter is shown the whole file, and the region is taken from its output. So
   * whatever it would leave alone stays, and it knows the width that the region has.
   */
  record FromFile(ProjectFormatter formatter) implements Choice {}

  /** No one, until the project is trusted. */
  record NeedsTrust(ProjectFormatter formatter) implements Choice {}

  private record FormattersIn(Path folder) implements DiskReads.Read<List<ProjectFormatter>> {
    @Override
    public Optional<List<ProjectFormatter>> perform() {
      return Optional.of(ProjectFormatter.applyingIn(folder));
    }
  }

  private static final Choice NO_ONE = new Servers(List.of());

  private final HostFile host;
  private final Children children;
  private final List<ProjectFormatter> formatters;

  /** Must be called within a {@link DiskReads#map mapping}. */
  FormatterChoice(HostFile host, Children children, DiskReads disk) {
    this.host = host;
    this.children = children;
    this.formatters =
        host.uri().startsWith("file:")
            ? disk.get(new FormattersIn(host.folder())).orElse(List.of())
            : List.of();
  }

  Choice of(RegionNode node) {
    String language = node.region().language();
    List<Child> servers =
        children.formattersOf(host, node).stream()
            .filter(child -> !child.spec().disabledFeatures().contains("formatting"))
            .toList();
    ProjectFormatter formatter = formatterOf(language).orElse(null);
    if (formatter == null || servers.isEmpty()) {
      return new Servers(servers);
    }
    if (isUsers(servers.get(0))) {
      return new Servers(servers.stream().filter(FormatterChoice::isUsers).toList());
    }
    if (!host.config().trusted()) {
      return new NeedsTrust(formatter);
    }
    if (!formatter.formats(language)) {
      return new Servers(servers);
    }
    if (ancestors(node).anyMatch(outer -> isFormattedBy(formatter, outer))) {
      return NO_ONE;
    }
    return node.depth() > 0 && formatter.reads(host.language())
        ? new FromFile(formatter)
        : new Alone(formatter);
  }

  /** Of several, the one that reads the host has the first say. */
  private Optional<ProjectFormatter> formatterOf(String language) {
    return Stream.concat(
            formatters.stream().filter(each -> each.reads(host.language())), formatters.stream())
        .filter(each -> each.formats(language) || each.runsInServerOf(language))
        .findFirst();
  }

  /** It then does with the regions inside whatever it would do in a file. */
  private boolean isFormattedBy(ProjectFormatter formatter, RegionNode node) {
    return formatter.formats(node.region().language())
        && !children.formattersOf(host, node).isEmpty();
  }

  private static Stream<RegionNode> ancestors(RegionNode node) {
    return node.parent().stream()
        .flatMap(parent -> Stream.concat(Stream.of(parent), ancestors(parent)));
  }

  private static boolean isUsers(Child child) {
    return !Catalog.builtIn().ids().contains(child.id());
  }
}
