package org.intarsia.server.script;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;

/**
 * What a step got back.
 *
 * @param json the server's own JSON, with the text of each range noted in it
 * @param summary the same as a person would put it
 */
record Answer(JsonNode json, JsonNode summary) {
  static final Answer NONE = new Answer(MissingNode.getInstance(), MissingNode.getInstance());
}
