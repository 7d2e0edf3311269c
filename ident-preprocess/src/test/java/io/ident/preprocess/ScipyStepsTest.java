package io.ident.preprocess;

import io.ident.pipeline.FittedPipeline;
import io.ident.pipeline.Pipeline;
import io.ident.spectrum.Grid;
import io.ident.spectrum.Spectrum;
import io.ident.testing.Expected;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The numbers come from src/test/python/steps.py. */
class ScipyStepsTest {
  static final Expected EXPECTED = new Expected("steps.tsv");

  static Spectrum given(String name) {
    return Spectrum.of(EXPECTED.get("x " + name), EXPECTED.get("y " + name));
  }

  static List<String> cases() {
    return EXPECTED.namesAfter("step ");
  }

  @ParameterizedTest
  @MethodSource("cases")
  void resultsAgreeWithScipy(String name) {
    String[] parts = name.split(": ", 2);
    Spectrum input = given(parts[0]);
    List<Spectrum> library =
        Stream.of(EXPECTED.all("original "))
            .map(y -> Spectrum.of(EXPECTED.get("x even"), y))
            .toList();
    FittedPipeline fitted = Pipeline.parse(parts[1]).fit(library, Grid.of(input));
    EXPECTED.check("step " + name, fitted.apply(input).y());
  }
}
