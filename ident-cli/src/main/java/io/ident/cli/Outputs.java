package io.ident.cli;

import io.ident.SettingException;
import io.ident.disk.FileErrors;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Keeps a slip of the hand from replacing measurements. */
final class Outputs {
  private Outputs() {}

  static void requireNotAnInput(Path output, List<Path> inputs) {
    try {
      for (Path input : inputs) {
        if (Files.exists(output) && Files.exists(input) && Files.isSameFile(output, input)) {
          throw new SettingException(
              output + " is also an input; choose another name for the output");
        }
      }
    } catch (IOException e) {
      throw FileErrors.writing(output, e);
    }
  }
}
