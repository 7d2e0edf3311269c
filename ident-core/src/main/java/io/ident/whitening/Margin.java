package io.ident.whitening;

/** Weighs each distance by the nearest rival's: a foreign material is often between groups. */
public final class Margin {
  /**
   * The distance between unrelated spectra of length 1, and so the furthest that a rival counts.
   */
  private static final double UNRELATED = Math.sqrt(2);

  private static final double NEAREST_RIVAL = 1e-12;

  private Margin() {}

  /**
   * Returns d (d / r)<sup>exponent</sup> for each distance d, where r is the least distance to a
   * group of another family. An infinite distance, which marks an absent group, stays infinite.
   */
  public static double[] weigh(double[] distances, int[] families, double exponent) {
    int first = 0;
    for (int i = 1; i < distances.length; i++) {
      first = distances[i] < distances[first] ? i : first;
    }
    double second = UNRELATED;
    for (int i = 0; i < distances.length; i++) {
      second = families[i] == families[first] ? second : Math.min(second, distances[i]);
    }
    double[] weighed = new double[distances.length];
    for (int i = 0; i < distances.length; i++) {
      double rival =
          families[i] == families[first] ? second : Math.min(UNRELATED, distances[first]);
      weighed[i] =
          distances[i] * StrictMath.pow(distances[i] / Math.max(rival, NEAREST_RIVAL), exponent);
    }
    return weighed;
  }
}
