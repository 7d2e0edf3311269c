package io.ident.cli;

import io.ident.cli.common.Status;
import io.ident.format.Spectra;
import io.ident.simulation.Simulator;
import io.ident.simulation.Technique;
import io.ident.spectrum.Spectrum;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/**
 * Runs the commonest commands on a few simulated spectra. The launcher does that once, and has the
 * JVM store the classes that were loaded, from which later runs start much faster.
 */
public final class Rehearsal {
  private Rehearsal() {}

  /** Rehearses in a temporary folder, and removes it. */
  public static void main(String[] arguments) throws IOException {
    Path folder = Files.createTempDirectory("ident-rehearsal");
    Path library = folder.resolve("library.csv");
    Path sample = folder.resolve("sample.csv");
    Path large = folder.resolve("large.csv");
    Path method = folder.resolve("method.ident");
    Path log = folder.resolve("results.log");
    try {
      Simulator simulator = Simulator.of(Technique.NIR, 1).withPoints(64);
      List<Spectrum> originals = simulator.library(3, 4, 2).originals();
      Spectra.write(originals, library);
      Spectra.write(originals.subList(0, 1), sample);
      run("build", library, "--auto", "-o", method);
      run("identify", method, sample, "--expect-label", "--log", log);
      run("identify", method, library);
      run("identify", method, library, "--json");
      run("build", library, "--preprocess", "preset(nir)", "-o", method);
      run("identify", method, sample);
      // So many spectra are searched with an index, and judged in portions.
      Spectra.write(simulator.library(130, 2, 1).originals(), large);
      run(
          "build",
          large,
          "--preprocess",
          "vector-normalize",
          "--threshold",
          "fixed(0.1)",
          "-o",
          method);
      run("identify", method, large, library, "--json", "--hits", 3);
      run("search", library, sample);
      run("info", sample);
    } finally {
      try (Stream<Path> files = Files.list(folder)) {
        for (Path file : files.toList()) {
          Files.delete(file);
        }
      }
      Files.delete(folder);
    }
  }

  private static void run(Object... words) {
    var nowhere = new PrintWriter(Writer.nullWriter());
    String[] arguments = Stream.of(words).map(Object::toString).toArray(String[]::new);
    if (Main.run(nowhere, nowhere, arguments) == Status.ERROR) {
      throw new IllegalStateException("the rehearsal failed: " + String.join(" ", arguments));
    }
  }
}
