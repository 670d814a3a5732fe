package org.intarsia.server.handlers;

import com.fasterxml.jackson.databind.node.ObjectNode;
import org.intarsia.child.json.Json;

/** Markdown for hovers and for the documentation of completion items. */
public final class Markup {
  private Markup() {}

  /** The protocol's {@code MarkupContent}. */
  public static ObjectNode content(String markdown) {
    return Json.object().put("kind", "markdown").put("value", markdown);
  }

  /** A code block that no text in it can end. */
  public static String code(String language, String text) {
    int longest = 2;
    int run = 0;
    for (int at = 0; at < text.length(); at++) {
      run = text.charAt(at) == '`' ? run + 1 : 0;
      longest = Math.max(longest, run);
    }
    String fence = "`".repeat(longest + 1);
    return fence + language + "\n" + text + "\n" + fence;
  }
}
