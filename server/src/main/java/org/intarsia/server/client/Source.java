package org.intarsia.server.client;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.intarsia.child.json.Json;
import org.intarsia.mapping.Edit;
import org.intarsia.mapping.PositionEncoding;
import org.intarsia.mapping.Region;
import org.intarsia.mapping.RegionNode;
import org.intarsia.mapping.Span;
import org.intarsia.mapping.Text;
import org.intarsia.parsers.RegionParser;
import org.intarsia.server.core.remap.TextEdits;
import org.intarsia.server.files.Range;
import org.intarsia.server.files.TextFile;
import org.intarsia.server.files.UnreadableFileException;
import org.intarsia.server.files.Uris;

/**
 * A file as it was read from disk, with conversions between offsets and positions.
 *
 * @param path absolute
 * @param name what the user is shown
 */
public record Source(Path path, String name, TextFile file, Text text) {
  public static Source read(Path path, Path base) throws UnreadableFileException {
    TextFile file = TextFile.read(path);
    return new Source(path, nameOf(path, base), file, Text.of(file.text()));
  }

  /** With forward slashes, and relative if it lies below {@code base}. */
  public static String nameOf(Path path, Path base) {
    return (path.startsWith(base) ? base.relativize(path) : path)
        .toString()
        .replace(File.separatorChar, '/');
  }

  /** The parameters of a request about it. */
  public ObjectNode params() {
    return Json.object("textDocument", Json.object().put("uri", Uris.of(path)));
  }

  /** The offsets of an LSP range or position. */
  public Span span(JsonNode range) {
    return Range.parse(range).map(it -> it.in(text, PositionEncoding.UTF_16)).orElse(Span.at(0));
  }

  /** The line of an offset, from one. */
  public int line(int offset) {
    return text.lineAt(offset) + 1;
  }

  /** The column of an offset, from one and in characters. */
  public int column(int offset) {
    return text.positionOf(offset, PositionEncoding.UTF_32).character() + 1;
  }

  /** The text of an offset's line. */
  public String lineText(int offset) {
    int line = text.lineAt(offset);
    return text.content().substring(text.lineStart(line), text.lineEnd(line));
  }

  /** A list of LSP's edits, in source order. */
  public List<Edit> edits(JsonNode edits) {
    return TextEdits.read(edits, text, PositionEncoding.UTF_16).stream()
        .sorted(Edit.ORDER)
        .toList();
  }

  /** The file as it would be after a list of LSP's edits. */
  public Rewrite edited(JsonNode edits) {
    return new Rewrite(this, Edit.apply(text.content(), edits(edits)));
  }

  /** Its regions, unless its name does not tell its language. */
  public Optional<RegionNode> parse(RegionParser parser) {
    String where = path.toString();
    return parser.languageOfFile(where).map(id -> parser.parse(text.content(), id, where));
  }

  /** The same file, with another text in memory. */
  public Source withText(String other) {
    return new Source(path, name, file, Text.of(other));
  }

  /** The parameters of a request about an offset. */
  public ObjectNode paramsAt(int offset) {
    return params().set("position", Range.json(text.positionOf(offset, PositionEncoding.UTF_16)));
  }

  /** The regions that are directly in it. */
  public List<Region> regions(RegionParser parser) {
    return parse(parser).stream()
        .flatMap(root -> root.children().stream())
        .map(RegionNode::region)
        .toList();
  }
}
