package org.intarsia.server.core.diagnostics;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.HashSet;
import java.util.Set;
import java.util.TreeSet;
import org.intarsia.mapping.RegionNode;
import org.intarsia.server.core.children.Responder;
import org.intarsia.server.core.documents.View;

/**
 * Reports which languages of a file were not checked, and which servers failed. Without that, an
 * empty list of diagnostics might only mean that nothing has looked.
 */
final class CheckCoverage {
  private CheckCoverage() {}

  /** Adds the languages that no server checked, and the reasons why a server gave no result. */
  static ObjectNode addTo(ObjectNode result, FileReports file) {
    Set<String> unchecked = new TreeSet<>();
    Set<String> failures = new TreeSet<>();
    file.host().refusal().ifPresent(failures::add);
    Set<String> checked = new HashSet<>();
    Set<RegionNode> checkedRegions = new HashSet<>();
    for (Report report : file.dependable()) {
      report.failure().ifPresent(failures::add);
      Responder from = report.from();
      if (from.checks(report.view())) {
        checked.add(report.view().uri());
        from.failure().ifPresent(failures::add);
        if (from.spec().habits().coversRegions()) {
          report
              .view()
              .document()
              .parts()
              .forEach(part -> checkedRegions.addAll(part.node().children()));
        }
      }
    }
    for (View view : file.host().snapshot().virtualViews()) {
      RegionNode region = view.document().first();
      if (!checked.contains(view.uri())
          && (!checkedRegions.contains(region) || region.isHiddenFromParent())) {
        unchecked.add(view.language());
      }
    }
    unchecked.forEach(result.putArray("unchecked")::add);
    failures.forEach(result.putArray("failures")::add);
    return result;
  }
}
