package io.ident.testing;

import io.ident.spectrum.Axis;
import io.ident.spectrum.Spectrum;
import io.ident.spectrum.XUnit;
import io.ident.spectrum.YUnit;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/** Simulated spectra: Gaussian bands whose heights vary from one measurement to the next. */
public final class Simulated {
  /** The axis of all of them: 1000 to 1398 nm in steps of 2. */
  public static final Axis AXIS = Axis.even(1000, 1398, 200, XUnit.NANOMETRE);

  private static final int BANDS = 6;

  private Simulated() {}

  /** Returns one measurement of a material, with bands that vary by 2 % and white noise. */
  public static Spectrum measure(int material, double noise, Random random) {
    var shape = new SplittableRandom(material);
    double[] y = new double[AXIS.size()];
    Arrays.setAll(y, i -> 0.2 + 0.0005 * i + noise * random.nextGaussian());
    for (int band = 0; band < BANDS; band++) {
      double centre = 1020 + 60 * (band + shape.nextDouble());
      double width = shape.nextDouble(6, 14);
      double height = shape.nextDouble(0.2, 1) * (1 + 0.02 * random.nextGaussian());
      for (int i = 0; i < y.length; i++) {
        y[i] += height * StrictMath.exp(-0.5 * StrictMath.pow((AXIS.x(i) - centre) / width, 2));
      }
    }
    return Spectrum.of(AXIS, y).withYUnit(YUnit.ABSORBANCE).withGroup("material " + material);
  }

  /** Returns replicates of a material. */
  public static List<Spectrum> group(int material, int count, double noise, Random random) {
    return IntStream.range(0, count)
        .mapToObj(i -> measure(material, noise, random).withName(material + "-" + i))
        .toList();
  }

  /** Returns the same replicates of materials 0, 1, ... at each call, group after group. */
  public static List<Spectrum> library(int materials, int replicates) {
    var random = new Random(1);
    return IntStream.range(0, materials)
        .mapToObj(material -> group(material, replicates, 0.001, random))
        .flatMap(List::stream)
        .toList();
  }

  /** Returns a spectrum with a function applied to each value. */
  public static Spectrum map(Spectrum spectrum, DoubleUnaryOperator function) {
    return spectrum.withValues(
        spectrum.axis(), Arrays.stream(spectrum.y()).map(function).toArray());
  }
}
