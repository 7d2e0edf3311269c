package io.ident;

/** A file or stream cannot be read or written, or its content is damaged or of an unknown kind. */
public final class FileException extends IdentException {
  private static final long serialVersionUID = 1;

  /** Creates an exception with a message. */
  public FileException(String message) {
    super(message, null);
  }

  /** Creates an exception with a message and its cause. */
  public FileException(String message, Throwable cause) {
    super(message, cause);
  }
}
