package io.ident.factor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.ident.SettingException;
import io.ident.spectrum.Axis;
import io.ident.spectrum.Spectrum;
import io.ident.spectrum.XUnit;
import io.ident.testing.Expected;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class FactorModelTest {
  private static final Expected EXPECTED = new Expected("metrics.tsv");

  private static Spectrum spectrum(double... y) {
    return Spectrum.of(Axis.even(1, y.length, y.length, XUnit.UNKNOWN), y);
  }

  @Test
  void eigenvaluesFactorsScoresAndResidualsAgreeWithNumpy() {
    FactorModel model =
        FactorModel.of(
            Stream.of(EXPECTED.all("reference ")).map(FactorModelTest::spectrum).toList());
    Spectrum sample = spectrum(EXPECTED.get("sample"));
    EXPECTED.check("eigenvalues", model.eigenvalues());
    EXPECTED.check("factor 2", model.factorSpectrum(2).y());
    EXPECTED.check("factor scores", model.scores(sample));
    EXPECTED.check("residual of 2, 3, 5", model.residual(sample, 2, 3, 5));
  }

  @Test
  void aFactorBeyondTheRankIsRefused() {
    FactorModel model =
        FactorModel.of(List.of(spectrum(1, 2, 4), spectrum(0, 1, 0), spectrum(2, 5, 8)));
    assertThatThrownBy(() -> model.factorSpectrum(3))
        .isInstanceOf(SettingException.class)
        .hasMessageContaining("from 1 to 2");
  }

  @Test
  void adviceTakesTheFactorThatSeparatesMostAndThenWhatAddsMost() {
    // The factors are the three points, in their order.
    FactorModel model =
        FactorModel.of(List.of(spectrum(3, 0, 0), spectrum(0, 2, 0), spectrum(0, 0, 1)));
    List<Spectrum> originals =
        List.of(
            spectrum(1, 1, 7).withGroup("a"),
            spectrum(5, 2, 8).withGroup("a"),
            spectrum(2, 1.5, 1).withGroup("b"),
            spectrum(3, 2.5, 7.5).withGroup("b"),
            spectrum(4, 5, 7.6).withGroup("c"),
            spectrum(6, 6, 7.7).withGroup("c"),
            spectrum(5.5, 5.5, 9).withGroup("d"));
    FactorAdvice advice = FactorAdvice.of(model, originals);
    assertThat(advice.proposed()).containsExactly(2, 3);
    assertThat(advice)
        .hasToString(
            """
            factor  eigenvalue  separates  adds
                 2       4.000          4     4
                 3       1.000          4     1
                 1       9.000          3     0
            factors=[2, 3] separate 5 of 6 pairs of groups\
            """);
  }
}
