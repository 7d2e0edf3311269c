package io.ident.spectrum;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.ident.SpectrumException;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SpectrumTest {
  private static Spectrum line(double first, double last, int points, XUnit unit) {
    Axis axis = Axis.even(first, last, points, unit);
    return Spectrum.of(axis, Arrays.stream(axis.x()).map(x -> 2 * x).toArray()).withName("line");
  }

  @Test
  void descendingValuesAreTurnedRoundAndNoArrayIsShared() {
    double[] x = {1, 2, 3};
    double[] y = {10, 20, 30};
    Spectrum spectrum = Spectrum.of(x, y);
    x[0] = y[0] = spectrum.y()[1] = spectrum.axis().x()[1] = -1;
    assertThat(spectrum).isEqualTo(Spectrum.of(new double[] {3, 2, 1}, new double[] {30, 20, 10}));
  }

  @Test
  void valuesThatMakeNoAxisAreRefused() {
    double[] y = new double[3];
    assertThatThrownBy(() -> Spectrum.of(new double[] {1, 2, 2}, y))
        .hasMessageContaining("2 occurs twice");
    assertThatThrownBy(() -> Spectrum.of(new double[] {1, 3, 2}, y))
        .hasMessageContaining("change direction");
    assertThatThrownBy(() -> Spectrum.of(new double[] {1, Double.NaN, 2}, y))
        .hasMessageContaining("NaN");
    assertThatThrownBy(() -> Spectrum.of(new double[] {1, 2}, y))
        .hasMessageContaining("2 x values but 3 y");
  }

  @Test
  void regionsIncludeTheirBoundsInEitherOrderAndMerge() {
    assertThat(Axis.even(0, 9, 10, XUnit.UNKNOWN).pointsIn(Region.of(5, 2)).stream())
        .containsExactly(2, 3, 4, 5);
    assertThat(
            Region.merge(
                List.of(Region.of(8, 9), Region.of(1, 5), Region.of(2, 3), Region.of(6, 4))))
        .containsExactly(Region.of(1, 6), Region.of(8, 9));
  }

  @Test
  void wavelengthsBecomeWavenumbersInAscendingOrder() {
    Spectrum converted = line(1000, 2500, 4, XUnit.NANOMETRE).convertedTo(XUnit.WAVENUMBER);
    assertThat(converted.axis().x()).containsExactly(4000, 5000, 1e7 / 1500, 10000);
    assertThat(converted.y()).containsExactly(5000, 4000, 3000, 2000);
  }

  @Test
  void ramanShiftIsNeverConverted() {
    assertThatThrownBy(() -> line(200, 2000, 9, XUnit.RAMAN_SHIFT).convertedTo(XUnit.WAVENUMBER))
        .isInstanceOf(SpectrumException.class)
        .hasMessageContainingAll("'line'", "raman_cm-1", "cannot be converted to cm-1");
  }

  @ParameterizedTest
  @CsvSource({
    "TRANSMITTANCE, 0.01, ABSORBANCE, 2",
    "ABSORBANCE, 1, TRANSMITTANCE_PERCENT, 10",
    "REFLECTANCE_PERCENT, 0.1, LOG_INVERSE_REFLECTANCE, 3",
    "REFLECTANCE, 0.5, REFLECTANCE_PERCENT, 50",
    "LOG_INVERSE_REFLECTANCE, 0.7, ABSORBANCE, 0.7"
  })
  void valuesConvert(YUnit from, double value, YUnit to, double expected) {
    Spectrum spectrum = Spectrum.of(new double[] {1}, new double[] {value}).withYUnit(from);
    assertThat(spectrum.convertedTo(to).y(0)).isCloseTo(expected, within(1e-13));
  }

  @Test
  void valuesThatDoNotConvertAreRefused() {
    Spectrum percent = line(20, 40, 5, XUnit.UNKNOWN).withYUnit(YUnit.TRANSMITTANCE);
    assertThatThrownBy(() -> percent.convertedTo(YUnit.REFLECTANCE))
        .hasMessageContaining("cannot be converted");
    assertThatThrownBy(() -> percent.convertedTo(YUnit.ABSORBANCE))
        .hasMessageContaining("declare it as percent");
  }

  @Property(seed = "1")
  void resamplingAStraightLineIsExact(
      @ForAll @IntRange(min = 2, max = 90) int from, @ForAll @IntRange(min = 2, max = 90) int to) {
    Spectrum target = line(110, 190, to, XUnit.NANOMETRE);
    assertThat(line(100, 200, from, XUnit.NANOMETRE).resampledTo(target.axis()).y())
        .containsExactly(target.y(), within(1e-11));
  }

  @Test
  void anEndShortByLessThanHalfAStepTakesTheLastValue() {
    Spectrum spectrum = line(100, 200, 11, XUnit.NANOMETRE);
    assertThat(spectrum.resampledTo(Axis.even(95.1, 204.9, 2, XUnit.NANOMETRE)).y())
        .containsExactly(200, 400);
    assertThatThrownBy(() -> spectrum.resampledTo(Axis.even(100, 205, 2, XUnit.NANOMETRE)))
        .hasMessageContainingAll("covers 100..200 nm", "100..205 nm");
  }

  @Test
  void aStretchThatWasCutOutIsNotBridged() {
    double[] x = IntStream.range(0, 100).filter(i -> i < 30 || i > 60).asDoubleStream().toArray();
    Spectrum cut = Spectrum.of(x, x);
    assertThat(cut.axis().segments())
        .containsExactly(new Axis.Segment(0, 30), new Axis.Segment(30, 69));
    assertThatThrownBy(() -> cut.resampledTo(Axis.even(0, 99, 100, XUnit.UNKNOWN)))
        .hasMessageContaining("covers 0..29, 61..99");
    double[] converted =
        line(200, 2500, 50, XUnit.NANOMETRE).convertedTo(XUnit.WAVENUMBER).axis().x();
    assertThat(Axis.of(converted, XUnit.WAVENUMBER).segments()).hasSize(1);
  }

  @Test
  void theCommonGridIsTheFirstAxisCutToWhatAllCover() {
    Grid grid =
        Grid.commonTo(
            List.of(
                line(100, 200, 11, XUnit.UNKNOWN),
                line(119, 300, 500, XUnit.NANOMETRE).withYUnit(YUnit.ABSORBANCE)));
    assertThat(grid).isEqualTo(new Grid(Axis.even(120, 200, 9, XUnit.NANOMETRE), YUnit.ABSORBANCE));
    assertThatThrownBy(
            () ->
                Grid.commonTo(List.of(line(1, 2, 9, XUnit.UNKNOWN), line(5, 6, 9, XUnit.UNKNOWN))))
        .hasMessageContaining("shares no point");
  }
}
