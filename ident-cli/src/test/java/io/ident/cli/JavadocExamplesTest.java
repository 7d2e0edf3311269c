package io.ident.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Compiles each example of the Javadoc against the exported API. */
@Tag("slow")
class JavadocExamplesTest {
  private static final Pattern EXAMPLE = Pattern.compile("(?s)<pre>\\{@code\\n(.*?)\\* }</pre>");

  /** What the examples take as given. */
  private static final String GIVEN =
      """
      Spectrum spectrum, sample, reference, unknown, drum, emptyBag, nirSpectrum;
      Spectrum first, second;
      List<Spectrum> spectra, samples, processed, goodSpectra, pureSpectra, standards, known;
      double[] mean, wavelengths, absorbances;
      Library library;
      Pipeline steps;
      IdentityPlan plan;
      IdentityMethod method, nirMethod, ramanMethod;
      Series series, counts, dark, white;
      MixtureAnalysis analysis;
      abstract Spectrum measureRaman();
      """;

  /** Where a name means something else than in the other examples. */
  private static final Map<String, String> GIVEN_INSTEAD =
      Map.of("LibrarySearch", "SearchLibrary library");

  private static List<String> examplesOf(Class<?> type) throws IOException {
    try (Stream<Path> modules = Files.list(ManualPage.ROOT)) {
      String path = "src/main/java/" + type.getName().replace('.', '/') + ".java";
      Path source =
          modules
              .map(module -> module.resolve(path))
              .filter(Files::exists)
              .findFirst()
              .orElseThrow();
      return EXAMPLE
          .matcher(Files.readString(source))
          .results()
          .map(found -> found.group(1).replaceAll("(?m)^ *\\*", ""))
          .toList();
    }
  }

  @Test
  void everyExampleCompiles(@TempDir Path folder) throws IOException, ClassNotFoundException {
    List<Class<?>> types =
        SourceNames.read().api().stream().filter(type -> !type.isMemberClass()).toList();
    var source =
        new StringBuilder(
            "import java.nio.file.*; import java.security.*; import java.time.*; import java.util.*;\n");
    types.stream()
        .map(Class::getPackageName)
        .distinct()
        .forEach(name -> source.append("import " + name + ".*;\n"));
    source.append("abstract class Examples {\n").append(GIVEN);
    int count = 0;
    for (Class<?> type : types) {
      String name = type.getSimpleName();
      for (String example : examplesOf(type)) {
        source.append(
            "void of" + name + count++ + "(" + GIVEN_INSTEAD.getOrDefault(name, "") + ") {\n");
        // The semicolon ends an example that is a mere expression.
        source.append(example).append(";\n}\n");
      }
    }
    Path file = Files.writeString(folder.resolve("Examples.java"), source.append("}"));
    var messages = new ByteArrayOutputStream();
    int status =
        ToolProvider.getSystemJavaCompiler()
            .run(
                null,
                messages,
                messages,
                "-proc:none",
                "-cp",
                System.getProperty("java.class.path"),
                file.toString());
    assertThat(status).as(messages.toString(StandardCharsets.UTF_8)).isZero();
    assertThat(count).isGreaterThan(50);
  }
}
