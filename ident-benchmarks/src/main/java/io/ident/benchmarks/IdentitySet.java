package io.ident.benchmarks;

import io.ident.format.Spectra;
import io.ident.identity.IdentityMethod;
import io.ident.library.Library;
import io.ident.validation.Scorecard;
import io.ident.validation.Validation;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** One real library with its test spectra. The latter are for scoring alone. */
record IdentitySet(String name, Library library, Path testFile) {
  /** Reads every set in the folder that the property {@code ident.data} names. */
  static List<IdentitySet> all() throws IOException {
    Path folder = Path.of(System.getProperty("ident.data", "../shared/data"), "identity");
    try (Stream<Path> sets = Files.list(folder)) {
      return sets.filter(Files::isDirectory)
          .sorted()
          .map(
              set ->
                  new IdentitySet(
                      String.valueOf(set.getFileName()),
                      Library.of(Spectra.read(set.resolve("library.csv"))),
                      set.resolve("test.csv")))
          .toList();
    }
  }

  Scorecard score(IdentityMethod method) {
    return Validation.external(method, Spectra.read(testFile));
  }
}
