package io.ident.series;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.ident.format.ReadOptions;
import io.ident.format.Spectra;
import io.ident.spectrum.Spectrum;
import io.ident.testing.RealData;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PlacementTest {
  private static Series table(String... lines) {
    byte[] text = String.join("\n", lines).getBytes(StandardCharsets.UTF_8);
    return Series.of(
        Spectra.read(text, "table.csv", ReadOptions.defaults().withWarnings(warning -> {})));
  }

  private static Series at(double... places) {
    List<Spectrum> spectra = Fixtures.series(places.length / 2, 2, (i, j) -> i).spectra();
    return Series.of(
        IntStream.range(0, spectra.size())
            .mapToObj(
                i ->
                    spectra
                        .get(i)
                        .withMetadata(
                            Map.of("x", "" + places[2 * i], "y", "" + places[2 * i + 1], "z", "")))
            .toList());
  }

  @Property(seed = "1", tries = 50)
  void pixelsFindTheirPlaceInAnyOrderOfScanning(
      @ForAll @IntRange(min = 2, max = 6) int columns,
      @ForAll @IntRange(min = 2, max = 6) int rows,
      @ForAll @IntRange(min = 1, max = 3) int layers) {
    Raster raster = Raster.of(columns, rows, layers).withSpacing(2.5, 4, "um");
    Series map = Series.of(Fixtures.simulated(raster.size(), 3, 0).spectra(), Positions.on(raster));
    List<Spectrum> shuffled = new ArrayList<>(map.spectra());
    Collections.shuffle(shuffled, new Random(columns));
    assertThat(Series.of(shuffled)).isEqualTo(map);
  }

  @Test
  void jitterOfTheStageLeavesTheRasterWhole() {
    Series map = at(0.01, 0, 9.98, 0.02, 20, -0.01, 20.02, 10, 10.01, 9.99, -0.02, 10.01);
    assertThat(map.positions()).hasToString("3 x 2 pixels");
    assertThat(Fixtures.firstPoints(map)).containsExactly(0, 1, 2, 5, 4, 3);
  }

  @Test
  void pixelsThatWereNotMeasuredAreDead() {
    assertThat(at(0, 0, 1, 0, 2, 0, 0, 1).dead()).containsExactly(4, 5);
  }

  @Test
  void lineScanIsASeriesOverTheDistance() {
    Positions positions = at(0, 0, 3, 4, 6, 8).positions();
    assertThat(positions).isEqualTo(Positions.along(new double[] {0, 5, 10}, ""));
  }

  @Test
  void timeOfEachPixelMakesNoLayers() {
    Series map =
        table("x,y,z,100,200,300", "0,0,1,1,2,3", "1,0,2,1,2,3", "0,1,3,1,2,3", "1,1,4,1,2,3");
    assertThat(map.positions()).hasToString("2 x 2 pixels");
  }

  @Test
  void seriesKeepsItsOrderUntilItIsSorted() {
    Series cycle = table("z;100;200;300", "20,5;1,5;2;3", "80;2;2;3", "30;3;2;3");
    assertThat(cycle.positions().z(0)).isEqualTo(20.5);
    assertThat(Fixtures.firstPoints(cycle.sorted())).containsExactly(1.5, 3, 2);
    assertThatThrownBy(cycle::transposed).hasMessageContaining("turns or repeats at 80");
  }

  @Test
  void positionThatIsNoNumberIsNamed() {
    assertThatThrownBy(() -> table("sample,z,100,200,300", "a,1,1,2,3", "b,soon,1,2,3"))
        .hasMessageContainingAll("'b'", "no number as its z");
  }

  @Test
  void rasterMustMatchTheCount() {
    assertThatThrownBy(
            () -> Series.of(Fixtures.simulated(5, 3, 0).spectra(), Positions.on(Raster.of(3, 2))))
        .hasMessage("a raster of 3 x 2 pixels takes 6 spectra, but there are 5");
  }

  @Test
  void unreadableFileStopsTheJobOrBecomesZeros(@TempDir Path folder) {
    Path good = folder.resolve("good.csv");
    Spectra.write(Fixtures.one(1, 2, 3).spectra(), good);
    List<Path> files = List.of(good, folder.resolve("gone.csv"), good);
    SeriesAssembly assembly = Series.assembly().withZ(10, 30, "s");
    assertThatThrownBy(() -> assembly.read(files, Spectra::read)).hasMessageContaining("gone.csv");
    Series series = assembly.withZerosForUnreadable().read(files, Spectra::read);
    assertThat(Fixtures.firstPoints(series)).containsExactly(1, 0, 1);
    assertThat(series.positions().z(1)).isEqualTo(20);
    assertThat(series.sources()).containsExactly(good.toString(), files.get(1).toString());
  }

  @ParameterizedTest
  @CsvSource({
    "wdf/6x6.wdf, 6 x 6 pixels",
    "wdf/interrupted_acquisition.wdf, 4 x 3 pixels",
    "wdf/renishaw_test_linescan.wdf, '5 spectra, z from 0 to 120 um'",
    "wdf/renishaw_test_timeseries.wdf, '3 spectra, z from 0 to 6.133009 s'",
    "spc/nir.spc, '20 spectra, z from 0 to 19'",
    "text/horiba_Gd2O3_AlN_map.txt, 6 x 12 pixels"
  })
  void realFilesAreLaidOutAsMeasured(String file, String positions) {
    assertThat(Series.of(Spectra.read(RealData.resolve("formats/" + file))).positions())
        .hasToString(positions);
  }
}
