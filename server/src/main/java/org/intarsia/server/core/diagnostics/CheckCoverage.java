package org.intarsia.server.core.diagnostics;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.intarsia.mapping.PositionEncoding;
import org.intarsia.mapping.Region;
import org.intarsia.mapping.RegionNode;
import org.intarsia.mapping.VirtualDocument;
import org.intarsia.parsers.language.Languages;
import org.intarsia.parsers.language.Profile;
import org.intarsia.server.core.children.Responder;
import org.intarsia.server.core.documents.View;
import org.intarsia.server.files.Range;

/**
 * Reports which languages of a file were not checked, and which servers failed. Without that, an
 * empty list of diagnostics might only mean that nothing has looked.
 */
final class CheckCoverage {
  private CheckCoverage() {}

  /**
   * Adds each block with the reason if it is skipped, the languages that no server checked, and the
   * reasons why a server gave no result.
   */
  static ObjectNode addTo(ObjectNode result, FileReports file, PositionEncoding encoding) {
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
    ArrayNode blocks = result.putArray("blocks");
    for (View view : file.host().snapshot().virtualViews()) {
      RegionNode region = view.document().first();
      boolean isUnchecked =
          !checked.contains(view.uri())
              && (!checkedRegions.contains(region) || region.isHiddenFromParent());
      if (isUnchecked) {
        unchecked.add(view.language());
      }
      for (VirtualDocument.Part part : view.document().parts()) {
        if (part.own()
            && !part.node().region().text().isBlank()
            && !part.node().region().role().equals(Region.INLINE)
            && !Languages.profile(view.language()).has(Profile.Trait.NOT_CODE)) {
          ObjectNode block = blocks.addObject().put("language", view.language());
          block.set(
              "range", Range.of(part.node().hostSpan(), view.snapshot().text(), encoding).json());
          file.host()
              .notes()
              .reasonToSkip(part.node())
              .or(
                  () ->
                      Optional.of("No server checks " + view.language() + ".")
                          .filter(any -> isUnchecked))
              .ifPresent(reason -> block.put("skipped", reason));
        }
      }
    }
    unchecked.forEach(result.putArray("unchecked")::add);
    failures.forEach(result.putArray("failures")::add);
    return result;
  }
}
