package io.ident;

/** Long work stopped because its thread was interrupted. The thread's interrupt flag stays set. */
public final class CancelledException extends IdentException {
  private static final long serialVersionUID = 1;

  /** Creates an exception with a message. */
  public CancelledException(String message) {
    super(message, null);
  }
}
