package io.ident.instrument.check;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.ident.format.Spectra;
import io.ident.spectrum.Axis;
import io.ident.spectrum.Spectrum;
import io.ident.spectrum.XUnit;
import io.ident.spectrum.YUnit;
import io.ident.testing.RealData;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WavelengthCheckTest {
  private static final BandStandard FILM = BandStandard.POLYSTYRENE_IR;

  /** Gaussian bands, each moved by an error that may depend on its position. */
  private static Spectrum film(DoubleUnaryOperator error) {
    return spectrum(
        x ->
            FILM.bands().stream()
                .mapToDouble(band -> band.position() + error.applyAsDouble(band.position()))
                .map(centre -> Math.exp(-Math.pow((x - centre) / 6, 2)))
                .sum());
  }

  private static Spectrum spectrum(DoubleUnaryOperator absorbance) {
    Axis axis = Axis.even(1500, 3200, 3401, XUnit.WAVENUMBER);
    return Spectrum.of(axis, Arrays.stream(axis.x()).map(absorbance).toArray())
        .withYUnit(YUnit.ABSORBANCE);
  }

  @ParameterizedTest
  @CsvSource({"0, true", "0.9, true", "-0.9, true", "1.1, false", "-4, false"})
  void aShiftIsMeasuredInAnyUnit(double shift, boolean passes) {
    Spectrum measured =
        film(x -> shift).convertedTo(YUnit.TRANSMITTANCE_PERCENT).convertedTo(XUnit.MICROMETRE);
    var check = WavelengthCheck.of(FILM, List.of(measured));
    assertThat(check.passed()).isEqualTo(passes);
    assertThat(check.bands())
        .hasSize(4)
        .allSatisfy(band -> assertThat(band.error().orElseThrow()).isCloseTo(shift, within(0.005)));
  }

  @Test
  void aRealPolystyreneFilmPassesUntilItsAxisIsMoved() {
    Spectrum film = Spectra.read(RealData.resolve("formats/jcamp/jtpolysd.jdx")).get(0);
    assertThat(WavelengthCheck.of(FILM, List.of(film)).passed()).isTrue();
    Spectrum moved = AxisCorrection.parse("cm-1:2").apply(film);
    assertThat(WavelengthCheck.of(FILM, List.of(moved)).bands())
        .hasSize(4)
        .noneMatch(WavelengthCheck.Measured::passed);
  }

  @Test
  void scatterFailsRepeatabilityThoughTheMeanIsRight() {
    var check = WavelengthCheck.of(FILM, List.of(film(x -> -0.8), film(x -> 0), film(x -> 0.8)));
    assertThat(check.bands().get(0).deviation().orElseThrow()).isCloseTo(0.8, within(0.005));
    assertThat(check.passed()).isFalse();
    assertThat(check.withRepeatability(0.9).passed()).isTrue();
  }

  @Test
  void theCentreOfGravityOfATriangleIsTheMeanOfItsCorners() {
    // Above half its height, the corners are at 1995, 2000 and 2020.
    Spectrum triangle =
        spectrum(x -> Math.max(0, x < 2000 ? 1 + (x - 2000) / 10 : 1 - (x - 2000) / 40));
    var standard =
        BandStandard.of("triangle", XUnit.WAVENUMBER, 1, 2005)
            .withLocation(BandStandard.Location.CENTRE_OF_GRAVITY);
    assertThat(WavelengthCheck.of(standard, List.of(triangle)).bands().get(0).positions().get(0))
        .isCloseTo(2005, within(1e-9));
  }

  @Test
  void noiseIsNotTakenForBands() {
    var random = new Random(1);
    for (int i = 0; i < 20; i++) {
      var check =
          WavelengthCheck.of(FILM, List.of(film(x -> 0), spectrum(x -> random.nextGaussian())));
      assertThat(check.bands()).allMatch(band -> band.error().isEmpty() && !band.passed());
      assertThatThrownBy(() -> check.correction(0)).hasMessageContaining("not found");
    }
  }

  @Test
  void neighboursAreToldApartAndBandsOutOfRangeAreListed() {
    Spectrum pair =
        spectrum(
            x -> 1 / (1 + Math.pow((x - 1583.1) / 2, 2)) + 4 / (1 + Math.pow((x - 1602.3) / 2, 2)));
    var standard = BandStandard.of("pair", XUnit.WAVENUMBER, 2, 1001.4, 1583.1, 1602.3);
    var check = WavelengthCheck.of(standard, List.of(pair));
    assertThat(check.passed()).isTrue();
    assertThat(check.toString()).containsPattern("1001.4.*out of range");
    assertThatThrownBy(() -> WavelengthCheck.of(BandStandard.named("SRM-2035"), List.of(pair)))
        .hasMessageContaining("covers no band");
    assertThatThrownBy(() -> WavelengthCheck.of(BandStandard.POLYSTYRENE_RAMAN, List.of(pair)))
        .hasMessageContaining("cannot be converted");
  }

  @Test
  void aCorrectionUndoesAShiftAndAStretch() {
    Spectrum measured = film(x -> 0.002 * x - 2);
    AxisCorrection correction = WavelengthCheck.of(FILM, List.of(measured)).correction(1);
    assertThat(correction.coefficients().get(1)).isCloseTo(0.002 / 1.002, within(1e-5));
    assertThat(AxisCorrection.parse(correction.toString())).isEqualTo(correction);
    Spectrum corrected = correction.apply(measured.convertedTo(XUnit.NANOMETRE));
    assertThat(corrected.xUnit()).isEqualTo(XUnit.NANOMETRE);
    assertThat(WavelengthCheck.of(FILM.withTolerance(0.01), List.of(corrected)).passed()).isTrue();
    assertThatThrownBy(() -> correction.apply(corrected)).hasMessageContaining("already");
    assertThatThrownBy(() -> AxisCorrection.parse("cm-1:0,2").apply(measured))
        .hasMessageContaining("spoils its axis");
  }
}
