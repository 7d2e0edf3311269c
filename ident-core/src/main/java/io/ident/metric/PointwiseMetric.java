package io.ident.metric;

import io.ident.SpectrumException;
import io.ident.kernel.Kernels;
import io.ident.kernel.Normalization;
import io.ident.pipeline.Learned;
import io.ident.spectrum.Spectrum;
import io.ident.text.TextForm;
import java.util.List;
import java.util.Locale;

/** The metrics without settings: one sum over the points, after scaling each spectrum at most. */
enum PointwiseMetric implements PairwiseMetric {
  EUCLIDEAN {
    @Override
    double between(double[] a, double[] b) {
      return Math.sqrt(Kernels.fastest().squaredDistance(a, b));
    }
  },

  PEARSON {
    @Override
    double[] scaled(double[] values) {
      return Normalization.centreToUnitLength(values.clone());
    }

    // For centred unit vectors 1 - r = |a - b|^2 / 2, which loses no digits as r nears 1.
    @Override
    double between(double[] a, double[] b) {
      return Math.min(2000, 500 * Kernels.fastest().squaredDistance(a, b));
    }
  },

  CANBERRA {
    @Override
    double between(double[] a, double[] b) {
      return Kernels.fastest().canberra(a, b);
    }
  },

  MANHATTAN {
    @Override
    double between(double[] a, double[] b) {
      return Kernels.fastest().manhattan(a, b);
    }
  },

  COSINE {
    @Override
    double[] scaled(double[] values) {
      return Normalization.toUnitLength(values.clone());
    }

    @Override
    double between(double[] a, double[] b) {
      return Math.min(2, Kernels.fastest().squaredDistance(a, b) / 2);
    }
  };

  /** Returns the values as {@link #between} needs them, leaving the array unchanged. */
  double[] scaled(double[] values) {
    return values;
  }

  abstract double between(double[] a, double[] b);

  @Override
  public TextForm textForm() {
    return TextForm.of(toString());
  }

  @Override
  public Scorer prepare(List<Spectrum> references, Learned learned) {
    double[][] rows = references.stream().map(this::scaledReference).toArray(double[][]::new);
    return new Scorer() {
      @Override
      public double[] distances(double[] values) {
        double[] sample = scaled(values);
        double[] distances = new double[rows.length];
        for (int i = 0; i < rows.length; i++) {
          distances[i] = between(sample, rows[i]);
        }
        return distances;
      }

      @Override
      public double distance(double[] values, int reference) {
        return between(scaled(values), rows[reference]);
      }
    };
  }

  private double[] scaledReference(Spectrum reference) {
    try {
      return scaled(reference.y());
    } catch (SpectrumException e) {
      throw reference.refusal(this + ": " + e.getMessage());
    }
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
