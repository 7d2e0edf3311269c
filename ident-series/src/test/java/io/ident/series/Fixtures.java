package io.ident.series;

import io.ident.format.Spectra;
import io.ident.spectrum.Axis;
import io.ident.spectrum.Spectrum;
import io.ident.spectrum.XUnit;
import io.ident.testing.Expected;
import io.ident.testing.RealData;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;

/** Simulated series, and the real ones. */
public final class Fixtures {
  public static final Expected NUMPY = new Expected("series.tsv");

  private Fixtures() {}

  /** Returns spectra at z = 0, 1, ... on x = 0, 1, ... */
  public static Series series(int spectra, int points, ToDoubleBiFunction<Integer, Integer> value) {
    Axis axis = Axis.even(0, points - 1, points, XUnit.UNKNOWN);
    return Series.of(
        IntStream.range(0, spectra)
            .mapToObj(
                i ->
                    Spectrum.of(
                            axis,
                            IntStream.range(0, points)
                                .mapToDouble(j -> value.applyAsDouble(i, j))
                                .toArray())
                        .withName("s" + i))
            .toList());
  }

  /** As in series.py. */
  public static Series simulated(int spectra, int points, double phase) {
    return series(
        spectra,
        points,
        (i, j) -> Math.sin(phase + 0.7 * i * (j + 1) + 0.3 * j * j) + 0.1 * i * Math.cos(j) + 2);
  }

  public static Series one(double... values) {
    return series(1, values.length, (i, j) -> values[j]);
  }

  public static Series real(String name) {
    return Series.of(Spectra.read(RealData.resolve("series/" + name + "/series.csv")));
  }

  public static double[] firstPoints(Series series) {
    return series.spectra().stream().mapToDouble(spectrum -> spectrum.y(0)).toArray();
  }
}
