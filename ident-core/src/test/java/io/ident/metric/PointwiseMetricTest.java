package io.ident.metric;

import static io.ident.metric.Scorers.spectrum;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.ident.SettingException;
import io.ident.SpectrumException;
import io.ident.pipeline.Learned;
import io.ident.spectrum.Spectrum;
import io.ident.testing.Simulated;
import java.util.List;
import org.junit.jupiter.api.Test;

class PointwiseMetricTest {
  @Test
  void aNormalisedSpectrumIsTwoFromItsNegative() {
    Spectrum a = spectrum(0.5, -0.5, 0.5, -0.5);
    Spectrum negative = Simulated.map(a, y -> -y);
    assertThat(Metrics.euclidean().distance(a, negative)).isEqualTo(2);
    assertThat(Metrics.pearson().distance(a, negative)).isEqualTo(2000);
  }

  @Test
  void canberraCountsZeroOverZeroAsZero() {
    assertThat(Metrics.canberra().distance(spectrum(0, 1, 3), spectrum(0, -1, 1))).isEqualTo(1.5);
  }

  @Test
  void theSecondSpectrumIsResampledToTheFirst() {
    Spectrum descending = Spectrum.of(new double[] {3, 1}, new double[] {7, 1});
    assertThat(Metrics.euclidean().distance(spectrum(1, 2, 7), descending)).isEqualTo(2);
  }

  @Test
  void pearsonRefusesAFlatReferenceByName() {
    List<Spectrum> flat = List.of(spectrum(2, 2, 2).withName("blank"));
    assertThatThrownBy(() -> Metrics.pearson().prepare(flat, Learned.nothing()))
        .isInstanceOf(SpectrumException.class)
        .hasMessageContainingAll("'blank'", "flat");
  }

  @Test
  void anUnknownNameIsAnsweredWithTheInstalledOnes() {
    assertThatThrownBy(() -> Metrics.parse("euclid"))
        .isInstanceOf(SettingException.class)
        .hasMessageContainingAll("'euclid'", "canberra", "euclidean");
  }
}
