package io.ident.instrument.check;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.ident.SpectrumException;
import io.ident.spectrum.Axis;
import io.ident.spectrum.Region;
import io.ident.spectrum.Spectrum;
import io.ident.spectrum.XUnit;
import io.ident.spectrum.YUnit;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PhotometricChecksTest {
  private static Spectrum spectrum(double... y) {
    return Spectrum.of(Axis.even(1, y.length, y.length, XUnit.NANOMETRE), y)
        .withYUnit(YUnit.ABSORBANCE);
  }

  @Test
  void noiseIsWhatALineLeavesInEachSection() {
    // The residuals 1, -2, 2, -2, 1 have no mean and no slope.
    Spectrum blank = spectrum(1 + 1, 2 - 2, 3 + 2, 4 - 2, 5 + 1, 2, -4, 4, -4, 2);
    var check = NoiseCheck.of(blank, 2, 4.4);
    assertThat(check.sections().get(0).rms()).isCloseTo(Math.sqrt(14.0 / 3), within(1e-12));
    assertThat(check.sections().get(1).peakToPeak()).isCloseTo(8, within(1e-12));
    assertThat(check.passed()).isTrue();
    assertThat(check.withPeakToPeakLimit(7.9).passed()).isFalse();
    assertThat(NoiseCheck.of(blank, 2, 4.3).toString()).startsWith("noise check: FAILED");
  }

  @Test
  void aBlankThatCannotShowNoiseDoesNotPass() {
    assertThatThrownBy(() -> NoiseCheck.of(spectrum(1, 1, 1, 1, 1), 1, 1))
        .hasMessageContaining("constant");
    assertThatThrownBy(() -> NoiseCheck.of(spectrum(1, 2, Double.NaN, 1, 1), 1, 1))
        .hasMessageContaining("numbers");
    assertThatThrownBy(() -> NoiseCheck.of(spectrum(1, 2, 3, 1, 1), List.of(Region.of(1, 50)), 1))
        .hasMessageContaining("is needed");
  }

  @ParameterizedTest
  @CsvSource({
    "1.04, -0.04, 0, true",
    "0.94, 0, 0, false",
    "1, 0.06, 0, false",
    "1, 0, 0.04, false"
  })
  void linearityJudgesSlopeInterceptAndBend(
      double slope, double intercept, double bend, boolean passes) {
    List<Spectrum> standards = new ArrayList<>();
    for (int i = 1; i <= 3; i++) {
      double value = slope * 0.5 * i + intercept + bend * (i == 2 ? 2 : -1);
      standards.add(spectrum(value - 0.1, value + 0.1).convertedTo(YUnit.REFLECTANCE));
    }
    var check = LinearityCheck.of(standards, 1.5, 0.5, 1, 1.5);
    assertThat(new double[] {check.slope(), check.intercept(), check.largestResidual()})
        .containsExactly(new double[] {slope, intercept, 2 * bend}, within(1e-12));
    assertThat(check.passed()).isEqualTo(passes);
    assertThat(check.withTolerances(0.1, 0.1).passed()).isTrue();
    assertThatThrownBy(() -> LinearityCheck.of(standards, 1.5, 1, 1, 2))
        .hasMessageContaining("three different");
  }

  @Test
  void driftIsTheDifferenceFromTheStoredSpectrum() {
    Spectrum stored = spectrum(1, 1, 2, 1);
    Spectrum current = spectrum(1.3, 1, 1.6, 1).convertedTo(YUnit.TRANSMITTANCE);
    var check = DriftCheck.of(stored, current, 0.35);
    assertThat(new double[] {check.largest(), check.largestAt(), check.offset(), check.rms()})
        .containsExactly(new double[] {-0.4, 3, -0.025, 0.25}, within(1e-12));
    assertThat(check.passed()).isFalse();
    assertThat(DriftCheck.of(stored, current, Region.of(1, 2), 0.35).passed()).isTrue();
    assertThatThrownBy(() -> DriftCheck.of(stored, spectrum(1, Double.NaN, 2, 1), 1))
        .isInstanceOf(SpectrumException.class);
  }
}
