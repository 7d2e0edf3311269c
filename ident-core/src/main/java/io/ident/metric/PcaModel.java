package io.ident.metric;

import io.ident.SpectrumException;
import io.ident.algebra.Subspace;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;

/**
 * One group's PCA. A spectrum has two parts: h, its squared Mahalanobis distance among the scores,
 * and q, its squared residual. Each of the three metrics is a weighted sum of the two.
 */
final class PcaModel implements GroupModel {
  private static final int SCORES = 0;
  private static final int RESIDUAL = 1;
  private static final double GUARD_PROBABILITY = 0.999;
  private static final int MOST_DEGREES_OF_FREEDOM = 250;

  private final Subspace space;
  private final double[] variances;
  private final double[] weights;
  private final boolean rooted;
  private final double[] leftOutSums;
  private final SumOfSquares distribution;
  private final int unseen;
  private final double unseenLimit;
  private final double ownLimit;

  /** Takes {@code leftOut} as the two parts of each original, by a model made without it. */
  PcaModel(
      GroupPca.Part part,
      boolean guarded,
      Subspace space,
      double[] variances,
      double residualVariance,
      double[][] leftOut) {
    this.space = space;
    this.variances = variances;
    weights =
        switch (part) {
          case MAHALANOBIS -> new double[] {1, 0};
          case RESIDUAL_VARIANCE -> new double[] {0, 1 / residualVariance};
          case SIMCA ->
              new double[] {
                toChiSquare(StackedRows.column(leftOut, SCORES)),
                toChiSquare(StackedRows.column(leftOut, RESIDUAL))
              };
        };
    rooted = part == GroupPca.Part.MAHALANOBIS;
    leftOutSums = Stream.of(leftOut).mapToDouble(this::sum).toArray();
    distribution = new SumOfSquares(leftOutSums);
    unseen = rooted ? RESIDUAL : SCORES;
    unseenLimit =
        guarded && part != GroupPca.Part.SIMCA
            ? new SumOfSquares(StackedRows.column(leftOut, unseen)).quantile(GUARD_PROBABILITY)
            : Double.POSITIVE_INFINITY;
    ownLimit = distribution.quantile(GUARD_PROBABILITY);
  }

  /** Returns h and q. */
  static double[] parts(Subspace space, double[] variances, double[] values) {
    double[] scores = space.scores(values);
    double h = 0;
    for (int i = 0; i < scores.length; i++) {
      h += scores[i] * scores[i] / variances[i];
    }
    return new double[] {h, space.squaredResidual(values, scores)};
  }

  /** Returns the factor that gives values the mean and variance of a chi-square. */
  private static double toChiSquare(double[] values) {
    double mean = StatUtils.mean(values);
    double degrees = Math.rint(2 * mean * mean / StatUtils.variance(values));
    return Math.max(1, Math.min(MOST_DEGREES_OF_FREEDOM, degrees)) / mean;
  }

  private double sum(double[] parts) {
    return weights[SCORES] * parts[SCORES] + weights[RESIDUAL] * parts[RESIDUAL];
  }

  private double reported(double sum) {
    return rooted ? Math.sqrt(sum) : sum;
  }

  @Override
  public double distance(double[] values) {
    double[] parts = parts(space, variances, values);
    if (!Double.isFinite(parts[SCORES] + parts[RESIDUAL])) {
      throw new SpectrumException("its values are too large to compute with");
    }
    double excess = parts[unseen] / unseenLimit;
    return reported(excess > 1 ? Math.max(sum(parts), excess * ownLimit) : sum(parts));
  }

  @Override
  public Distribution distribution() {
    return rooted ? distribution.root() : distribution;
  }

  @Override
  public double[] leftOutDistances() {
    return DoubleStream.of(leftOutSums).map(this::reported).toArray();
  }
}
