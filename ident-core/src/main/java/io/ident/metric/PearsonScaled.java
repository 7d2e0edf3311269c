package io.ident.metric;

import io.ident.pipeline.Learned;
import io.ident.spectrum.Region;
import io.ident.spectrum.Spectrum;
import io.ident.text.Arguments;
import io.ident.text.TextForm;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.apache.commons.math3.stat.StatUtils;

/** Pearson distances by region, each stretched over the range of the first region's. */
record PearsonScaled(WeightedRegions regions) implements Metric {
  static final String NAME = "pearson-scaled";

  /** Distances, of 0 to 2000, that differ by no more than this differ by rounding. */
  private static final double EQUAL_WITHIN = 1e-11;

  PearsonScaled(List<Region> regions, List<Double> weights) {
    this(new WeightedRegions(NAME, regions, weights));
  }

  static PearsonScaled parse(Arguments arguments) {
    return new PearsonScaled(
        WeightedRegions.parseRegions(arguments), WeightedRegions.parseWeights(arguments));
  }

  @Override
  public TextForm textForm() {
    return regions.textForm(form -> form);
  }

  @Override
  public Scorer prepare(List<Spectrum> references, Learned learned) {
    Function<double[], double[][]> pearson = regions.pearson(references);
    return values -> {
      double[][] distances = pearson.apply(values);
      for (int region = 1; region < distances.length; region++) {
        scale(distances[region], distances[0]);
      }
      return regions.mean(distances);
    };
  }

  /** Maps in place. A first region without a range would erase the later one, so it maps none. */
  static void scale(double[] later, double[] first) {
    double from = StatUtils.min(later);
    double range = StatUtils.max(later) - from;
    double to = StatUtils.min(first);
    double wanted = StatUtils.max(first) - to;
    if (range > EQUAL_WITHIN && wanted > EQUAL_WITHIN) {
      Arrays.setAll(later, i -> to + (later[i] - from) / range * wanted);
    }
  }

  @Override
  public String toString() {
    return textForm().toString();
  }
}
