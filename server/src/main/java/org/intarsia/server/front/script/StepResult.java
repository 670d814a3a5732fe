package org.intarsia.server.front.script;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;

/**
 * What a step got back.
 *
 * @param json the server's own JSON, with the text of each range noted in it
 * @param summary the same as a person would put it
 */
record StepResult(JsonNode json, JsonNode summary) {
  static final StepResult NONE =
      new StepResult(MissingNode.getInstance(), MissingNode.getInstance());
}
