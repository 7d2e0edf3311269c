package io.ident.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;

/** The folder of real measurements, which is no part of the repository. */
public final class RealData {
  private RealData() {}

  /** Returns a path in it. Without the folder the test is skipped, or fails under ident.strict. */
  public static Path resolve(String relative) {
    Path folder = Path.of(System.getProperty("ident.data", "../../shared/data")).normalize();
    require(Files.isDirectory(folder), "no real measurements in " + folder + "; set -Dident.data");
    return folder.resolve(relative);
  }

  /** Skips the test unless a condition holds, or fails it under ident.strict. */
  public static void require(boolean condition, String otherwise) {
    if (!condition) {
      assertThat(Boolean.getBoolean("ident.strict")).withFailMessage(otherwise).isFalse();
      System.err.println("Skipped: " + otherwise);
    }
    assumeTrue(condition, otherwise);
  }
}
