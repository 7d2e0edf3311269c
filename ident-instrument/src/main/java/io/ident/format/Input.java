package io.ident.format;

import io.ident.FileException;
import java.io.ByteArrayInputStream;
import java.io.InputStream;

/** The content that a {@link Format} reads. */
public final class Input {
  private final String name;
  private final byte[] content;
  private final ReadOptions options;

  Input(String name, byte[] content, ReadOptions options) {
    this.name = name;
    this.content = content;
    this.options = options;
  }

  /** Returns the file's path, or the name given to a stream. */
  public String name() {
    return name;
  }

  /** Returns the caller's options. */
  public ReadOptions options() {
    return options;
  }

  /** Returns a new stream over the content. */
  public InputStream stream() {
    return new ByteArrayInputStream(content);
  }

  /** Tells the caller of something that does not stop the reading. */
  public void warn(String warning) {
    options.warn(name + ": " + warning);
  }

  /** Returns an exception, for the caller to throw, that names the input and then a cause. */
  public FileException refusal(String cause) {
    return new FileException("cannot read " + name + ": " + cause);
  }
}
