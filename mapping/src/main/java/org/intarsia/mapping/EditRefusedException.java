package org.intarsia.mapping;

/** An edit cannot be made without damage. The message completes "The edit was refused: …". */
public final class EditRefusedException extends RuntimeException {
  private static final long serialVersionUID = 1;

  public EditRefusedException(String reason) {
    super(reason);
  }
}
