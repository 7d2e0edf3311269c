package io.ident.conformity;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.ident.Execution;
import io.ident.pipeline.Pipeline;
import io.ident.spectrum.Spectrum;
import io.ident.testing.Simulated;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LimitCalibrationTest {
  private static List<Spectrum> inBatches(int batches, int repeats) {
    List<Spectrum> spectra = Simulated.library(1, batches * repeats);
    return IntStream.range(0, spectra.size())
        .mapToObj(i -> spectra.get(i).withBatch("lot " + i % batches))
        .toList();
  }

  private static LimitCalibration calibration(List<Spectrum> references, double rate) {
    return ConformityMethod.of(references)
        .withFalseAlarmRate(rate)
        .calibrate()
        .calibration()
        .orElseThrow();
  }

  @ParameterizedTest
  @CsvSource({"vector-normalize, max-ci", "msc, max-ci", "none, sum1", "msc, sum2"})
  void leftOutFiguresAreThoseOfAMethodBuiltWithoutTheBatch(String steps, String mode) {
    List<Spectrum> references = inBatches(5, 3);
    Function<List<Spectrum>, ConformityPlan> plan =
        spectra ->
            ConformityMethod.of(spectra)
                .withPipeline(Pipeline.parse(steps))
                .withMode(ConformityMode.parse(mode));
    double[] expected = new double[references.size()];
    for (int i = 0; i < expected.length; i++) {
      Spectrum leftOut = references.get(i);
      var rest = references.stream().filter(each -> !each.batch().equals(leftOut.batch())).toList();
      expected[i] = plan.apply(rest).calibrate().test(leftOut).figure();
    }
    var method = plan.apply(references).withFalseAlarmRate(0.2).calibrate();
    LimitCalibration calibration = method.calibration().orElseThrow();
    assertThat(calibration.leftOutFigures()).containsExactly(expected, within(1e-10));
    assertThat(calibration.folds()).isEqualTo(5);
    assertThat(method.test(references.get(0)).decidingLimit()).isEqualTo(calibration.limit());
    assertThat(method.limit() == 3).isEqualTo(!mode.equals("max-ci"));
  }

  @ParameterizedTest
  @CsvSource({
    "39, 1, 0.05, 38",
    "39, 1, 0.1, 36",
    "40, 1, 0.1, 37",
    "19, 1, 0.05, 19",
    "9, 2, 0.2, 16"
  })
  void theLimitIsTheFigureOfTheRankThatTheRateCallsFor(
      int batches, int repeats, double rate, int rank) {
    LimitCalibration calibration = calibration(inBatches(batches, repeats), rate);
    double[] figures = calibration.leftOutFigures();
    Arrays.sort(figures);
    assertThat(calibration.limit()).isEqualTo(figures[rank - 1]);
    assertThat(calibration.supported()).isTrue();
  }

  @Test
  void tooFewBatchesForTheRateAreSaidToBe() {
    var method = ConformityMethod.of(inBatches(18, 3)).withFalseAlarmRate(0.05).calibrate();
    LimitCalibration calibration = method.calibration().orElseThrow();
    assertThat(calibration.supported()).isFalse();
    assertThat(method.limit())
        .isEqualTo(Arrays.stream(calibration.leftOutFigures()).max().orElseThrow());
    assertThat(method.warnings())
        .singleElement()
        .asString()
        .contains("18 batches are too few for 5 %", "takes 19", "5.26 %");
    assertThat(method.withLimit(4).calibration()).isEmpty();
  }

  @Test
  void repeatsOfOneBatchAreLeftOutSinglyWithAWarning() {
    var method = ConformityMethod.of(inBatches(1, 30)).withFalseAlarmRate(0.1).calibrate();
    assertThat(method.calibration().orElseThrow().folds()).isEqualTo(30);
    assertThat(method.warnings()).singleElement().asString().contains("single spectra");
  }

  @Test
  void anOutlierThatSetsTheLimitIsNamed() {
    List<Spectrum> references = new ArrayList<>(Simulated.library(1, 19));
    references.set(3, Simulated.map(references.get(3), y -> y + 0.1).withName("damp"));
    assertThat(ConformityMethod.of(references).withFalseAlarmRate(0.05).calibrate().warnings())
        .singleElement()
        .asString()
        .contains("bad samples may pass", "'damp'");
  }

  @Test
  void newSimulatedSamplesFailAtAboutTheRate() {
    var random = new Random(5);
    int failed = 0;
    for (int round = 0; round < 40; round++) {
      var method =
          ConformityMethod.of(Simulated.group(0, 29, 0.001, random))
              .withFalseAlarmRate(0.1)
              .calibrate(Execution.callingThread());
      for (Spectrum sample : Simulated.group(0, 25, 0.001, random)) {
        failed += 1 - method.test(sample).code();
      }
    }
    assertThat(failed).as("of 1000").isBetween(60, 130);
  }
}
