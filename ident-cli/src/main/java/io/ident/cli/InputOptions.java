package io.ident.cli;

import io.ident.FileException;
import io.ident.format.ReadOptions;
import io.ident.format.Spectra;
import io.ident.spectrum.Spectrum;
import io.ident.spectrum.XUnit;
import io.ident.spectrum.YUnit;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import picocli.CommandLine.Option;

/** How the input files of a command are read. */
final class InputOptions {
  @Option(
      names = "--x-unit",
      paramLabel = "UNIT",
      description = "The x unit of files that state none: cm-1, nm, raman_cm-1, ...")
  private XUnit xUnit = XUnit.UNKNOWN;

  @Option(
      names = "--y-unit",
      paramLabel = "UNIT",
      description = "The y unit of files that state none: absorbance, reflectance_percent, ...")
  private YUnit yUnit = YUnit.UNKNOWN;

  private ReadOptions options(Console console) {
    return ReadOptions.defaults().withXUnit(xUnit).withYUnit(yUnit).withWarnings(console::warn);
  }

  /** Reads all inputs, or fails at the first that cannot be read. */
  List<Spectrum> read(List<Path> inputs, Console console) {
    return inputs.stream()
        .flatMap(input -> Spectra.read(input, options(console)).stream())
        .toList();
  }

  /**
   * Reads a batch: a file that cannot be read goes to {@code failed}, and the rest are still read.
   */
  List<Spectrum> readBatch(List<Path> inputs, Console console, Consumer<FileException> failed) {
    List<Spectrum> spectra = new ArrayList<>();
    for (Path input : inputs) {
      try {
        spectra.addAll(Spectra.read(input, options(console)));
      } catch (FileException e) {
        failed.accept(e);
      }
    }
    return spectra;
  }
}
