package org.intarsia.server.commands;

import java.io.IOException;

/**
 * Something that a person or an agent can ask of a project.
 *
 * <p>Input and output are records. Their fields are strings, numbers, booleans, enums, lists, other
 * records or {@code ObjectNode}s, each with an {@link About}. A boolean or a {@code @Nullable}
 * field may be left out.
 *
 * @param name in snake case
 * @param group what it is switched off with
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
    /** It changes files only through {@link Project#write}, and is of use without. */
    EDITS_IF_TOLD,
    /** It may do anything, so a read-only project does not offer it. */
    ANY
  }

  /** The work. It throws a {@link CommandException} to say what the caller can do about a fault. */
  public interface Action<I, O> {
    O run(I input, Project project) throws IOException;
  }
}
