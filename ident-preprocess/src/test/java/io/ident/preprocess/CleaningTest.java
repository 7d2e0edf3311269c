package io.ident.preprocess;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.ident.SpectrumException;
import io.ident.pipeline.Pipeline;
import io.ident.pipeline.Step;
import io.ident.preprocess.wavelet.Wavelet;
import io.ident.preprocess.wavelet.WaveletBands;
import io.ident.spectrum.Axis;
import io.ident.spectrum.Spectrum;
import io.ident.spectrum.XUnit;
import io.ident.spectrum.YUnit;
import io.ident.testing.Simulated;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class CleaningTest {
  private static final Pipeline DESPIKE = Pipeline.of(Steps.despike());

  @ParameterizedTest
  @CsvSource({"0, 1", "199, 1", "5, 1", "50, 2", "90, 3", "121, 1"})
  void aSpikeIsRemovedAndNothingElseChanges(int start, int width) {
    Spectrum clean = Methods.sample(0);
    double[] spiked = clean.y();
    for (int i = 0; i < width; i++) {
      spiked[start + i] += 3 + i;
    }
    double[] mended = DESPIKE.apply(clean.withValues(clean.axis(), spiked)).y();
    for (int i = 0; i < mended.length; i++) {
      assertThat(mended[i])
          .isCloseTo(clean.y(i), within(i >= start && i < start + width ? 0.1 : 0));
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {100, 100.25, 100.5})
  void aStrongBandThreePointsWideIsNoSpike(double centre) {
    var random = new Random(1);
    double[] y = new double[Simulated.AXIS.size()];
    Arrays.setAll(
        y, i -> 1000 * Math.pow(0.5, Math.pow((i - centre) / 1.5, 2)) + random.nextGaussian());
    assertThat(DESPIKE.apply(Spectrum.of(Simulated.AXIS, y)).y()).containsExactly(y);
  }

  @Test
  void theShareKeptByDenoisingAgreesWithPyWavelets() {
    ScipyStepsTest.EXPECTED.check(
        "share kept", Steps.waveletDenoise(Wavelet.DB4).shareKept(ScipyStepsTest.given("even")));
  }

  @ParameterizedTest
  @EnumSource(Wavelet.class)
  void allBandsRebuildTheSpectrumAtAnyLength(Wavelet family) {
    Step step = Steps.wavelet(family, 2, WaveletBands.Drop.NONE, WaveletBands.Output.SPECTRUM);
    for (int points = 76; points < 81; points++) {
      double[] y = new Random(points).doubles(points).toArray();
      assertThat(
              Pipeline.of(step).apply(Spectrum.of(Axis.even(0, 1, points, XUnit.UNKNOWN), y)).y())
          .containsExactly(y, within(1e-12));
    }
  }

  @ParameterizedTest
  @CsvSource({"absorbance(reflectance), 40, as percent", "kubelka-munk(reflectance), -1, NaN"})
  void anImpossibleReflectanceIsRefused(String text, double scale, String message) {
    Spectrum odd = Simulated.map(Methods.sample(0), y -> scale * y).withYUnit(YUnit.UNKNOWN);
    assertThatThrownBy(() -> Pipeline.parse(text).apply(odd))
        .isInstanceOf(SpectrumException.class)
        .hasMessageContaining(message);
  }
}
