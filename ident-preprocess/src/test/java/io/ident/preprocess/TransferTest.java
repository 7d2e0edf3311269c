package io.ident.preprocess;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.ident.IdentException;
import io.ident.identity.IdentityMethod;
import io.ident.identity.IdentityPlan;
import io.ident.identity.SubLibrary;
import io.ident.identity.ThresholdRule;
import io.ident.identity.Verdict;
import io.ident.library.Library;
import io.ident.metric.Metrics;
import io.ident.pipeline.Pipeline;
import io.ident.pipeline.Transfer;
import io.ident.spectrum.Axis;
import io.ident.spectrum.Spectrum;
import io.ident.spectrum.XUnit;
import io.ident.testing.RealData;
import io.ident.testing.Simulated;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TransferTest {
  private static final Axis SECOND_AXIS = Axis.even(1e7 / 1398, 1e7 / 1000, 330, XUnit.WAVENUMBER);
  private static final List<Spectrum> STANDARDS =
      IntStream.range(100, 130)
          .mapToObj(material -> Simulated.measure(material, 0.0005, new Random(material)))
          .toList();

  /**
   * A simulated second instrument: in wavenumbers, shifted by 1.5 nm, with a gain and an offset.
   */
  private static Spectrum second(Spectrum spectrum) {
    double[] y = spectrum.y();
    for (int i = 0; i < y.length; i++) {
      double shifted = 0.25 * y[i] + 0.75 * y[Math.min(i + 1, y.length - 1)];
      y[i] = shifted * (0.8 + 0.001 * i) + 0.1;
    }
    return spectrum.withValues(spectrum.axis(), y).resampledTo(SECOND_AXIS);
  }

  private static Transfer fitted(String text) {
    return Pipeline.parse(text)
        .transfer()
        .orElseThrow()
        .withStandards(STANDARDS.stream().map(TransferTest::second).toList(), STANDARDS);
  }

  private static double rms(Spectrum a, Spectrum b) {
    return Metrics.euclidean().distance(a, b) / Math.sqrt(a.size());
  }

  private static List<Spectrum> corn(String instrument) throws IOException {
    List<String[]> rows =
        Files.readAllLines(RealData.resolve("transfer/nir-corn/spectra.csv")).stream()
            .map(line -> line.split(",", -1))
            .toList();
    Function<String[], double[]> numbers =
        row -> Stream.of(row).skip(3).mapToDouble(Double::parseDouble).toArray();
    return rows.stream()
        .filter(row -> row[2].equals(instrument))
        .map(row -> Spectrum.of(numbers.apply(rows.get(0)), numbers.apply(row)).withGroup(row[1]))
        .toList();
  }

  @ParameterizedTest
  @ValueSource(strings = {"transfer", "transfer(direct)", "transfer(shenk-westerhaus)"})
  void cornFromAnotherInstrumentComesClose(String text) throws IOException {
    List<Spectrum> from = corn("mp5");
    List<Spectrum> to = corn("m5");
    Transfer transfer =
        Pipeline.parse(text).transfer().get().withStandards(from.subList(0, 30), to.subList(0, 30));
    double squares =
        IntStream.range(30, 80)
            .mapToDouble(i -> Math.pow(rms(transfer.apply(from.get(i)), to.get(i)), 2))
            .sum();
    assertThat(Math.sqrt(squares / 50)).isLessThanOrEqualTo(0.009);
  }

  @ParameterizedTest
  @CsvSource({
    "'transfer(points=5, components=3)', 10",
    "'transfer(direct, 25)', 3",
    "transfer(shenk-westerhaus), 10"
  })
  void aShiftAndAGainOnAnotherAxisAreUndone(String text, double improvement) {
    Spectrum truth = Methods.sample(3);
    assertThat(rms(truth, fitted(text).apply(second(truth))))
        .isLessThan(rms(truth, second(truth)) / improvement);
  }

  @ParameterizedTest
  @ValueSource(strings = {"transfer", "transfer(direct)"})
  void aBandThatNoStandardHasSurvives(String text) {
    List<Spectrum> to = Simulated.library(1, 12);
    List<Spectrum> from = to.stream().map(each -> Simulated.map(each, y -> y + 0.1)).toList();
    Transfer transfer = Pipeline.parse(text).transfer().get().withStandards(from, to);
    Spectrum foreign = Methods.sample(9);
    assertThat(transfer.apply(Simulated.map(foreign, y -> y + 0.1)).y())
        .containsExactly(foreign.y(), within(1e-9));
  }

  @Test
  void samplesAreTransferredForEveryLevelAndOriginalsAreNot() {
    IdentityPlan plain =
        Methods.plan(Pipeline.parse("snv"))
            .withThreshold(ThresholdRule.maxHit(1))
            .withAlwaysLowestLevel(true)
            .withSubLibrary(
                SubLibrary.of("pair", "material 1", "material 2").withPipeline(Pipeline.of()));
    Pipeline pipeline = Pipeline.of(fitted("transfer(points=5, components=3)"), Steps.snv());
    IdentityMethod loaded = Methods.reloaded(plain.withPipeline(pipeline).calibrate());
    Spectrum sample = second(Methods.sample(2));

    assertThat(plain.calibrate().identify(sample).verdict()).isEqualTo(Verdict.NOT_IDENTIFIED);
    assertThat(loaded.identify(sample).verdict()).isEqualTo(Verdict.IDENTIFIED);
    assertThat(loaded.identify(sample).level()).isEqualTo("pair");
    assertThat(loaded.validate().findings()).isEqualTo(plain.calibrate().validate().findings());

    Library fewer = Library.of(Methods.ORIGINALS.subList(2, 32));
    assertThat(loaded.plan().withLibrary(fewer).calibrate().identify(sample).group())
        .contains("material 2");
  }

  @Test
  void standardsArePairedByTheirLabelsAndNamedByAFingerprint() {
    List<Spectrum> from = new ArrayList<>(STANDARDS.stream().map(TransferTest::second).toList());
    Collections.reverse(from);
    Transfer transfer = Steps.transfer().withStandards(from, STANDARDS);
    assertThat(transfer).isEqualTo(fitted("transfer"));
    assertThat(transfer).isNotEqualTo(Steps.transfer().withStandards(STANDARDS, from));
    assertThat(Pipeline.parse(transfer.toString()).steps()).containsExactly(transfer);
  }

  private static void assertRefused(Runnable action, String message) {
    assertThatThrownBy(action::run)
        .isInstanceOf(IdentException.class)
        .hasMessageContaining(message);
  }

  @Test
  void whatCannotWorkIsRefused() {
    List<Spectrum> three = STANDARDS.subList(0, 3);
    assertRefused(() -> Steps.transfer().withStandards(three, STANDARDS), "not 3 and 30");
    assertRefused(
        () -> Steps.transfer().withStandards(STANDARDS.subList(1, 4), three),
        "lack 'material 100'");
    assertRefused(
        () -> Steps.directTransfer(3).withStandards(three, three), "components=2 at most");

    List<Spectrum> narrow =
        three.stream().map(Pipeline.of(Steps.select(1100, 1300))::apply).toList();
    Pipeline partial = Pipeline.of(Steps.transfer().withStandards(narrow, three));
    assertRefused(() -> Methods.plan(partial).calibrate(), "the standards share 1100..1300");
    assertRefused(
        () ->
            Methods.plan(Pipeline.of())
                .withSubLibrary(SubLibrary.of("one", "material 1").withPipeline(partial))
                .calibrate(),
        "main pipeline alone");
  }

  @Test
  void aSampleThatIsFlatInTheRangeUsedGetsNoShapeFromTheOffsets() {
    IdentityMethod method =
        Methods.plan(Pipeline.of(fitted("transfer"), Steps.select(1100, 1300))).calibrate();
    double[] y = new double[Simulated.AXIS.size()];
    y[0] = 1;
    assertRefused(() -> method.identify(Spectrum.of(Simulated.AXIS, y)), "flat");
  }
}
