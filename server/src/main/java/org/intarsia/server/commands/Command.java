package org.intarsia.server.commands;

import java.io.IOException;

/**
 * An operation on a project, offered as an MCP tool and through {@code intarsia call}.
 *
 * <p>Input and output are records. Their fields are strings, numbers, booleans, enums, lists, other
 * records or {@code ObjectNode}s, each with an {@link About}. A boolean or a {@code @Nullable}
 * field may be left out.
 *
 * @param name in snake case
 * @param group the name by which {@code mcp --disable} leaves it out
 */
public record Command<I extends Record, O extends Record>(
    String name,
    String group,
    Effect effect,
    String description,
    Class<I> input,
    Class<O> output,
    Action<I, O> action) {

  /** What it may do besides answering. */
  public enum Effect {
    NONE,
    /** It changes files only when asked, through {@link Project#write}. */
    EDITS_IF_TOLD,
    /** It may do anything, so a read-only project does not offer it. */
    ANY
  }

  /** The work. It throws a {@link CommandException} to say what the caller can do about a fault. */
  public interface Action<I, O> {
    O run(I input, Project project) throws IOException;
  }
}
