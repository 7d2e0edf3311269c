package io.ident.preprocess;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.ident.pipeline.Pipeline;
import io.ident.spectrum.Spectrum;
import org.junit.jupiter.api.Test;

class EvenBandsTest {
  @Test
  void eachPointIsDividedByTheRootMeanSquareAroundItAboveAFloor() {
    Spectrum spectrum = Spectrum.of(new double[] {1, 2, 3, 4, 5}, new double[] {-6, 0, 0, 0, 2});
    // The mean square is 8, so the floor is 0.4; an end's window holds two points.
    assertThat(Pipeline.of(Steps.evenBands(3, 1)).apply(spectrum).y())
        .containsExactly(
            new double[] {-6 / Math.sqrt(18.4), 0, 0, 0, 2 / Math.sqrt(2.4)}, within(1e-14));
  }
}
