package io.ident.cli;

import io.ident.FileException;
import io.ident.print.Names;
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
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "info", description = "List the spectra in files or folders.")
final class InfoCommand implements Callable<Integer> {
  @Parameters(
      arity = "1..*",
      paramLabel = "INPUT",
      description = "Files of any format, or folders.")
  private List<Path> inputs = List.of();

  @Option(names = "--details", description = "List each spectrum's metadata too.")
  private boolean details;

  @Mixin private InputOptions reading;
  @Mixin private Console console;

  @Override
  public Integer call() {
    List<FileException> failures = new ArrayList<>();
    if (console.json() || details) {
      reading.stream(
          inputs,
          console,
          failures::add,
          spectrum -> console.print(console.json() ? json(spectrum) : details(spectrum)));
    } else {
      List<Object[]> rows = new ArrayList<>();
      reading.stream(inputs, console, failures::add, spectrum -> rows.add(row(spectrum)));
      if (!rows.isEmpty()) {
        var table =
            new Table(
                "sample", "group", "batch", ">points", ">first x", ">last x", "x unit", "y unit");
        rows.forEach(table::add);
        console.print(table);
      }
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

  private static String details(Spectrum spectrum) {
    var text = new StringBuilder(spectrum.toString());
    spectrum
        .metadata()
        .forEach((key, value) -> text.append("\n  ").append(Names.printable(key + ": " + value)));
    return text.toString();
  }

  private static Object[] row(Spectrum spectrum) {
    return new Object[] {
      spectrum.name(),
      spectrum.group().orElse("-"),
      spectrum.batch().orElse("-"),
      spectrum.size(),
      Numbers.rounded(spectrum.axis().range().from(), 7),
      Numbers.rounded(spectrum.axis().range().to(), 7),
      spectrum.xUnit(),
      spectrum.yUnit()
    };
  }
}
