package io.ident;

import org.jspecify.annotations.Nullable;

/**
 * The root of Ident's exceptions. The message names the file, line or spectrum, the cause, and what
 * would mend it, and is fit to be shown to an operator.
 */
public abstract class IdentException extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** Creates an exception with a message and, if there is one, its cause. */
  protected IdentException(String message, @Nullable Throwable cause) {
    super(message, cause);
  }

  @Override
  public String getMessage() {
    return String.valueOf(super.getMessage());
  }
}
