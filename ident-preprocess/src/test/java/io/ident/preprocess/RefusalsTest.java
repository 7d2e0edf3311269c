package io.ident.preprocess;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.ident.SettingException;
import io.ident.SpectrumException;
import io.ident.pipeline.FittedPipeline;
import io.ident.pipeline.Pipeline;
import io.ident.spectrum.Spectrum;
import io.ident.testing.Simulated;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RefusalsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          select; needs a region
          select(4000..5000); the spectra cover 1000..1398
          resample(900, 1200, 2); choose bounds within
          resample(1000, 1200, 0); must be positive
          derivative(3, 9); order must be 1 or 2
          derivative(1, 8); must be odd
          derivative(2, 9, 1); degree must be from 2
          smooth(3); from 5
          select(1000..1010, 1100..1200) | smooth(9); longer than the 6 points of 1000..1010
          vector-normalize(2); not expected
          """)
  void aSettingThatMakesNoSenseIsRefusedWhenFitted(String text, String message) {
    assertThatThrownBy(() -> Pipeline.parse(text).fit(Simulated.library(2, 3)))
        .isInstanceOf(SettingException.class)
        .hasMessageContaining(message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          derivative | vector-normalize; flat
          """)
  void aSpectrumThatLeavesNothingToDivideByIsRefusedByName(String text, String message) {
    Spectrum ramp = Spectrum.of(Simulated.AXIS, Simulated.AXIS.x()).withName("ramp");
    FittedPipeline fitted = Pipeline.parse(text).fit(Simulated.library(2, 3));
    assertThatThrownBy(() -> fitted.apply(ramp))
        .isInstanceOf(SpectrumException.class)
        .hasMessageContainingAll("'ramp'", message);
  }
}
