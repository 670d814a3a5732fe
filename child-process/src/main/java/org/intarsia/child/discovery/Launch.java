package org.intarsia.child.discovery;

import java.util.List;
import java.util.Map;

/**
 * How to start a language server that was found.
 *
 * @param command the absolute path of the program, then its arguments
 * @param env variables to add: those of its config, and a PATH that also reaches its tools
 */
public record Launch(List<String> command, Map<String, String> env) {}
