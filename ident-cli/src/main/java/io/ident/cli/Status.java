package io.ident.cli;

/** The exit statuses. The worse is the greater. */
final class Status {
  static final int PASSED = 0;
  static final int NOT_PASSED = 1;
  static final int ERROR = 2;

  private Status() {}
}
