package org.intarsia.server.front.script;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;

/**
 * The server's answer to a step.
 *
 * @param json the server's own JSON, with the text of each range noted in it
 * @param summary its short form, from {@link Summaries}
 */
record StepResult(JsonNode json, JsonNode summary) {
  static final StepResult NONE =
      new StepResult(MissingNode.getInstance(), MissingNode.getInstance());
}
