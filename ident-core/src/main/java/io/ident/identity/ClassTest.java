package io.ident.identity;

/**
 * Whether a sample is one of a class of groups that need not be told apart. The class is that of
 * the expected group or, without one, of the nearest that passes.
 */
public enum ClassTest {
  /** At least one group passes, and all that pass are in the class. */
  OK(1),
  /** No group passes, or one outside the class does. */
  NOT_OK(-2),
  /** The group has no class. */
  NOT_PERFORMED(0);

  private final int code;

  ClassTest(int code) {
    this.code = code;
  }

  /** Returns the code that OPUS IDENT gives: 1, -2 or 0. */
  public int code() {
    return code;
  }
}
