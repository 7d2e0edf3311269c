package io.ident.cli.search;

import io.ident.FileException;
import io.ident.SettingException;
import io.ident.SpectrumException;
import io.ident.cli.common.Console;
import io.ident.cli.common.GroupOptions;
import io.ident.cli.common.InputOptions;
import io.ident.cli.common.MethodFiles;
import io.ident.identity.IdentityMethod;
import io.ident.internal.print.Names;
import io.ident.internal.store.Archive;
import io.ident.internal.store.StoredKind;
import io.ident.match.SearchLibrary;
import io.ident.spectrum.Spectrum;
import io.ident.spectrum.XUnit;
import io.ident.spectrum.YUnit;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** How the library of a search is put together. */
final class LibraryOptions {
  private static final String HINT = "\nGive --skip-damaged to search the rest of the library.";

  @Option(
      names = "--add",
      paramLabel = "LIBRARY",
      description = "Search this library too. May be repeated.")
  private List<Path> added = new ArrayList<>();

  @Option(
      names = "--where",
      paramLabel = "KEY=VALUE",
      description =
          "Keep only entries with this metadata. Repeat it: one value must fit for each key.")
  private List<String> conditions = new ArrayList<>();

  @Option(
      names = "--skip-damaged",
      description = "Search the rest of the library if some of its entries or files are damaged.")
  private boolean skipDamaged;

  @Option(
      names = "--library-x-unit",
      paramLabel = "UNIT",
      description = "The x unit of the library's files, if it is not that of the samples.")
  private @Nullable XUnit xUnit;

  @Option(
      names = "--library-y-unit",
      paramLabel = "UNIT",
      description = "The y unit of the library's files, if it is not that of the samples.")
  private @Nullable YUnit yUnit;

  @Mixin private GroupOptions grouping;

  /** Opens or prepares all libraries, and joins and filters them. */
  SearchLibrary open(Path first, InputOptions reading, Console console) {
    Map<String, Set<String>> wanted = wantedValues();
    List<SearchLibrary> parts = new ArrayList<>();
    List<Spectrum> spectra = new ArrayList<>();
    for (Path path : Stream.concat(Stream.of(first), added.stream()).toList()) {
      if (Files.isRegularFile(path)
          && Archive.kindOf(path).equals(Optional.of(StoredKind.SEARCH_LIBRARY.manifestName()))) {
        parts.add(SearchLibrary.load(path));
      } else if (MethodFiles.isIdentityMethod(path)) {
        parts.add(SearchLibrary.of(IdentityMethod.load(path)));
      } else {
        spectra.addAll(read(path, reading, console));
      }
    }
    if (!spectra.isEmpty() || parts.isEmpty()) {
      parts.add(prepare(grouping.applyTo(spectra), console));
    }
    SearchLibrary library = parts.stream().reduce(SearchLibrary::and).orElseThrow();
    return wanted.isEmpty() ? library : library.filter(metadata -> fits(metadata, wanted));
  }

  /**
   * A file that cannot be read is a missing entry, and its substance could then be taken for
   * another.
   */
  private List<Spectrum> read(Path path, InputOptions reading, Console console) {
    List<String> failures = new ArrayList<>();
    List<Spectrum> spectra =
        reading.readBatch(List.of(path), console, failure -> failures.add(failure.getMessage()));
    if (!failures.isEmpty() && (spectra.isEmpty() || !skipDamaged)) {
      throw new FileException(String.join("\n  ", failures) + (spectra.isEmpty() ? "" : HINT));
    }
    failures.forEach(failure -> console.warn("left out of the library: " + failure));
    return spectra.stream()
        .map(each -> xUnit == null ? each : each.withXUnit(xUnit))
        .map(each -> yUnit == null ? each : each.withYUnit(yUnit))
        .toList();
  }

  private SearchLibrary prepare(List<Spectrum> spectra, Console console) {
    if (skipDamaged) {
      return SearchLibrary.skippingDamaged(spectra, console.execution());
    }
    try {
      return SearchLibrary.of(spectra, console.execution());
    } catch (SpectrumException e) {
      throw new SpectrumException(e.getMessage() + HINT);
    }
  }

  private Map<String, Set<String>> wantedValues() {
    Map<String, Set<String>> wanted = new HashMap<>();
    for (String condition : conditions) {
      String[] sides = condition.split("=", 2);
      if (sides.length < 2 || sides[0].isBlank()) {
        throw new SettingException(
            "--where takes KEY=VALUE, as in laser=785, not " + Names.quote(condition));
      }
      wanted.computeIfAbsent(sides[0].strip(), key -> new HashSet<>()).add(sides[1].strip());
    }
    return wanted;
  }

  private static boolean fits(Map<String, String> metadata, Map<String, Set<String>> wanted) {
    return wanted.entrySet().stream()
        .allMatch(each -> each.getValue().contains(metadata.getOrDefault(each.getKey(), "")));
  }
}
