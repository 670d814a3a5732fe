package org.intarsia.server.files;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import org.intarsia.child.json.Json;
import org.intarsia.mapping.Position;
import org.intarsia.mapping.PositionEncoding;
import org.intarsia.mapping.RegionNode;
import org.intarsia.mapping.Span;
import org.intarsia.mapping.Text;
import org.intarsia.mapping.VirtualDocument;

/** A file's regions, as {@code regions --json} prints them and {@code intarsia/regions} answers. */
public final class RegionReport {
  private RegionReport() {}

  public static ObjectNode json(Text text, RegionNode root, List<VirtualDocument> documents) {
    return json(text, root, documents, PositionEncoding.UTF_16);
  }

  public static ObjectNode json(
      Text text, RegionNode root, List<VirtualDocument> documents, PositionEncoding encoding) {
    ObjectNode report = Json.object();
    ArrayNode regions = report.putArray("regions");
    for (RegionNode node : root.descendants()) {
      ObjectNode region =
          regions.addObject().put("language", node.region().language()).put("depth", node.depth());
      ObjectNode range = region.putObject("range");
      Span span = node.hostSpan();
      put(range.putObject("start"), text.positionOf(span.start(), encoding));
      put(range.putObject("end"), text.positionOf(span.end(), encoding));
      region.put("text", node.region().text());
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

  private static void put(ObjectNode into, Position position) {
    into.put("line", position.line()).put("character", position.character());
  }
}
