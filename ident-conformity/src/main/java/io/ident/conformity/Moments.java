package io.ident.conformity;

import io.ident.spectrum.Spectrum;
import java.util.List;
import java.util.stream.DoubleStream;

/**
 * The count, mean and sum of squared deviations of some rows, at each point. Sets are only ever
 * joined: taking an outlier out again would cancel the digits of the rest.
 */
final class Moments {
  private final int count;
  private final double[] mean;
  private final double[] squares;

  private Moments(int count, double[] mean, double[] squares) {
    this.count = count;
    this.mean = mean;
    this.squares = squares;
  }

  static Moments of(int points, List<Spectrum> spectra) {
    double[] zeros = new double[points];
    var moments = new Moments(0, zeros, zeros);
    for (Spectrum spectrum : spectra) {
      moments = moments.plus(new Moments(1, spectrum.y(), zeros));
    }
    return moments;
  }

  Moments plus(Moments other) {
    if (count == 0 || other.count == 0) {
      return count == 0 ? other : this;
    }
    var sum = new Moments(count + other.count, new double[mean.length], new double[mean.length]);
    double share = (double) other.count / sum.count;
    for (int i = 0; i < mean.length; i++) {
      double shift = other.mean[i] - mean[i];
      sum.mean[i] = mean[i] + shift * share;
      sum.squares[i] = squares[i] + other.squares[i] + shift * shift * share * count;
    }
    return sum;
  }

  double[] mean() {
    return mean.clone();
  }

  double[] deviation() {
    return DoubleStream.of(squares).map(sum -> Math.sqrt(sum / (count - 1))).toArray();
  }
}
