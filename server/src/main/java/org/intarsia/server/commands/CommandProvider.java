package org.intarsia.server.commands;

import java.util.List;

/** A jar's commands. The jar names it in {@code META-INF/services}, as it does its handlers. */
public interface CommandProvider {
  List<Command<?, ?>> commands();
}
