package io.ident.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.ident.metric.Metrics;
import io.ident.spectrum.Spectrum;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class SimulatorTest {
  @ParameterizedTest
  @EnumSource(Technique.class)
  void spectraDependOnTheSeedAndTheNamesAlone(Technique technique) {
    Spectrum spectrum = Simulator.of(technique, 7).material("A").measure(2, 3);
    assertThat(Simulator.of(technique, 7).material("A").originals(2, 3))
        .hasSize(6)
        .endsWith(spectrum);
    assertThat(Simulator.of(technique, 8).material("A").measure(2, 3).y())
        .isNotEqualTo(spectrum.y());
    assertThat(spectrum.metadata())
        .containsEntry("group", "A")
        .containsEntry("batch", "batch 2")
        .containsEntry("instrument", "simulator");
  }

  @Test
  void repeatsAreNearerThanBatchesThanLookAlikesThanOtherMaterials() {
    Simulator simulator = Simulator.of(Technique.MID_IR, 1).withBatchVariation(0.03);
    for (String name : List.of("A", "B", "C", "D")) {
      SimulatedMaterial material = simulator.material(name);
      assertThat(
              Stream.of(
                      material.measure(1, 2),
                      material.measure(2, 1),
                      material.lookAlike("like " + name, 0.2).measure(1, 1),
                      simulator.material("other").measure(1, 1))
                  .map(other -> Metrics.pearson().distance(material.measure(1, 1), other))
                  .toList())
          .isSorted()
          .doesNotHaveDuplicates();
    }
  }

  @Test
  void theNoiseHasTheDeviationAskedFor() {
    Simulator simulator = Simulator.of(Technique.RAMAN, 1).withPoints(10_000);
    Spectrum quiet = simulator.withNoise(0).material("A").measure(1, 1);
    Spectrum noisy = simulator.withNoise(0.02).material("A").measure(1, 1);
    assertThat(Metrics.euclidean().distance(quiet, noisy) / 100)
        .isCloseTo(0.02, withinPercentage(3));
    assertThatThrownBy(() -> simulator.withNoise(-1))
        .hasMessageContaining("noise must be 0 or more");
  }
}
