package io.ident.metric;

import java.util.Arrays;
import java.util.function.Function;
import java.util.function.ToDoubleBiFunction;

/** Brings a sample into a form S once, and then compares it with one reference after another. */
final class EachReference<S> implements Scorer {
  private final int count;
  private final Function<double[], S> preparation;
  private final ToDoubleBiFunction<S, Integer> comparison;

  EachReference(
      int count, Function<double[], S> preparation, ToDoubleBiFunction<S, Integer> comparison) {
    this.count = count;
    this.preparation = preparation;
    this.comparison = comparison;
  }

  @Override
  public double[] distances(double[] values) {
    S sample = preparation.apply(values);
    double[] distances = new double[count];
    Arrays.setAll(distances, reference -> comparison.applyAsDouble(sample, reference));
    return distances;
  }

  @Override
  public double distance(double[] values, int reference) {
    return comparison.applyAsDouble(preparation.apply(values), reference);
  }
}
