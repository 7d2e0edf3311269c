package io.ident.metric;

import java.util.List;
import java.util.Optional;

/** One group's model of its own spectra. */
interface GroupModel {
  double distance(double[] values);

  Distribution distribution();

  /** Returns the distance of each original to the model made without it. */
  double[] leftOutDistances();

  /** Returns the scorer of one model a reference. */
  static Scorer scorer(List<? extends GroupModel> models) {
    return new Scorer() {
      @Override
      public double[] distances(double[] values) {
        return models.stream().mapToDouble(model -> model.distance(values)).toArray();
      }

      @Override
      public double distance(double[] values, int reference) {
        return models.get(reference).distance(values);
      }

      @Override
      public Optional<Distribution> distribution(int reference) {
        return Optional.of(models.get(reference).distribution());
      }

      @Override
      public Optional<double[]> leftOutDistances(int reference) {
        return Optional.of(models.get(reference).leftOutDistances());
      }
    };
  }
}
