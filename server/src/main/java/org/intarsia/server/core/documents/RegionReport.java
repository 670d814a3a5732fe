package org.intarsia.server.core.documents;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.intarsia.child.json.Json;
import org.intarsia.mapping.PositionEncoding;
import org.intarsia.mapping.RegionNode;
import org.intarsia.mapping.Text;
import org.intarsia.mapping.VirtualDocument;
import org.intarsia.server.files.Range;

/** A file's regions, as {@code regions --json} prints them and {@code intarsia/regions} answers. */
public final class RegionReport {
  private RegionReport() {}

  /** {@code skipped} gives the reason why a region is not checked. */
  public static ObjectNode json(
      Text text,
      RegionNode root,
      List<VirtualDocument> documents,
      Function<RegionNode, Optional<String>> skipped,
      PositionEncoding encoding) {
    ObjectNode report = Json.object();
    ArrayNode regions = report.putArray("regions");
    for (RegionNode node : root.descendants()) {
      ObjectNode region =
          regions.addObject().put("language", node.region().language()).put("depth", node.depth());
      region.set("range", Range.of(node.hostSpan(), text, encoding).json());
      region.put("text", node.region().text());
      skipped.apply(node).ifPresent(reason -> region.put("skipped", reason));
    }
    ArrayNode shown = report.putArray("documents");
    for (VirtualDocument document : documents) {
      if (!document.isFile()) {
        shown
            .addObject()
            .put("language", document.language())
            .put("text", document.text().content());
      }
    }
    return report;
  }
}
