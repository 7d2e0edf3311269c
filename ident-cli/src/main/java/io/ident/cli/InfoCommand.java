package io.ident.cli;

import io.ident.FileException;
import io.ident.print.Numbers;
import io.ident.print.Table;
import io.ident.spectrum.Spectrum;
import io.ident.store.JsonObject;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(name = "info", description = "List the spectra in files or folders.")
final class InfoCommand implements Callable<Integer> {
  @Parameters(
      arity = "1..*",
      paramLabel = "INPUT",
      description = "Files of any format, or folders.")
  private List<Path> inputs = List.of();

  @Mixin private InputOptions reading;
  @Mixin private Console console;

  @Override
  public Integer call() {
    List<FileException> failures = new ArrayList<>();
    List<Spectrum> spectra = reading.readBatch(inputs, console, failures::add);
    if (console.json()) {
      spectra.forEach(spectrum -> console.print(json(spectrum)));
    } else if (!spectra.isEmpty()) {
      console.print(table(spectra));
    }
    failures.forEach(failure -> console.error(failure.getMessage()));
    return failures.isEmpty() ? Status.PASSED : Status.ERROR;
  }

  private static JsonObject json(Spectrum spectrum) {
    return new JsonObject()
        .put("sample", spectrum.name())
        .put("group", spectrum.group())
        .put("batch", spectrum.batch())
        .put("points", spectrum.size())
        .put("xUnit", spectrum.xUnit())
        .put("yUnit", spectrum.yUnit())
        .put("firstX", spectrum.axis().range().from())
        .put("lastX", spectrum.axis().range().to())
        .put("sumY", Arrays.stream(spectrum.y()).sum())
        .put("metadata", spectrum.metadata());
  }

  private static Table table(List<Spectrum> spectra) {
    var table =
        new Table("sample", "group", "batch", ">points", ">first x", ">last x", "x unit", "y unit");
    for (Spectrum spectrum : spectra) {
      table.add(
          spectrum.name(),
          spectrum.group().orElse("-"),
          spectrum.batch().orElse("-"),
          spectrum.size(),
          Numbers.rounded(spectrum.axis().range().from(), 7),
          Numbers.rounded(spectrum.axis().range().to(), 7),
          spectrum.xUnit(),
          spectrum.yUnit());
    }
    return table;
  }
}
