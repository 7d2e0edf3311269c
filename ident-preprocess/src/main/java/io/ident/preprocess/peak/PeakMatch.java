package io.ident.preprocess.peak;

import java.util.List;
import java.util.Locale;

/**
 * How a peak table agrees with a {@link PeakPattern}.
 *
 * @param pairs the expected peaks that were found
 * @param missing those that were not
 * @param extra the peaks that were not expected
 */
public record PeakMatch(List<Pair> pairs, List<PeakPattern.Line> missing, List<Peak> extra) {
  /**
   * An expected peak and the one found for it.
   *
   * @param expected the pattern's
   * @param found the table's
   */
  public record Pair(PeakPattern.Line expected, Peak found) {
    /** Returns 1 - (shift / tolerance)<sup>2</sup>. */
    public double grade() {
      return PeakMatch.grade(expected, found);
    }
  }

  /** Copies the lists. */
  public PeakMatch {
    pairs = List.copyOf(pairs);
    missing = List.copyOf(missing);
    extra = List.copyOf(extra);
  }

  static double grade(PeakPattern.Line line, Peak peak) {
    double shift = (peak.position() - line.position()) / line.tolerance();
    return 1 - shift * shift;
  }

  /**
   * Returns twice the sum of the grades over the number of peaks on both sides: 1 if all lie
   * exactly in place, 0 if none pairs. An extra peak costs as much as a missing one.
   */
  public double score() {
    double grades = pairs.stream().mapToDouble(Pair::grade).reduce(0, Double::sum);
    return pairs.isEmpty() ? 0 : 2 * grades / (2 * pairs.size() + missing.size() + extra.size());
  }

  @Override
  public String toString() {
    return String.format(
        Locale.ROOT,
        "score %.3f: %d found, %d missing, %d extra",
        score(),
        pairs.size(),
        missing.size(),
        extra.size());
  }
}
