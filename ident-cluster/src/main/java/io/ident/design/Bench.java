package io.ident.design;

import io.ident.Execution;
import io.ident.SettingException;
import io.ident.SpectrumException;
import io.ident.algebra.Rows;
import io.ident.holdout.Holdout;
import io.ident.library.Group;
import io.ident.library.Library;
import io.ident.pipeline.Pipeline;
import io.ident.preprocess.Steps;
import io.ident.print.Numbers;
import io.ident.spectrum.Grid;
import io.ident.spectrum.Spectrum;
import io.ident.whitening.Anchors;
import io.ident.whitening.WithinScatter;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Cross-validates pipelines on some groups of a library, each combination once. */
final class Bench {
  private static final double[] RIDGES = {0.1, 0.01, 0.001, 0.0001, 0.00001};

  /** Pipelines are compared on a sample once one fit takes more multiplications than about this. */
  private static final double MOST_WORK = 4e7;

  private static final int MOST_SAMPLED_ORIGINALS = 270;

  private record Key(List<String> groups, int originals, Recipe recipe) {}

  private final Grid grid;
  private final long seed;
  private final Execution execution;
  private final Map<Key, List<Experiment>> experiments = new HashMap<>();
  private final Map<List<String>, List<Group>> samples = new HashMap<>();
  private final Set<Spectrum> sampled = Collections.newSetFromMap(new IdentityHashMap<>());

  Bench(Library library, long seed, Execution execution) {
    this.grid = Grid.commonTo(library.originals());
    this.seed = seed;
    this.execution = execution;
    // A bad original is the user's to mend, and must not look like a pipeline that does not suit.
    library.originals().forEach(Pipeline.of().fit(library.originals(), grid)::align);
  }

  /**
   * Returns an experiment for each ridge, or none if the pipeline cannot be applied to these
   * groups.
   */
  List<Experiment> experiments(List<Group> groups, Recipe recipe) {
    return experiments.computeIfAbsent(
        new Key(namesOf(groups), countOf(groups), recipe), key -> run(groups, recipe));
  }

  private static List<String> namesOf(List<Group> groups) {
    return groups.stream().map(Group::name).toList();
  }

  private static int countOf(List<Group> groups) {
    return groups.stream().mapToInt(group -> group.originals().size()).sum();
  }

  private List<Experiment> run(List<Group> groups, Recipe recipe) {
    var holdout = new Holdout(groups);
    Pipeline pipeline = recipe.pipeline(grid.axis());
    List<Experiment> results =
        DoubleStream.of(RIDGES)
            .mapToObj(ridge -> new Experiment(recipe, pipeline, ridge, holdout))
            .toList();
    List<BitSet> folds = new ArrayList<>(holdout.batchFolds());
    int batchFolds = folds.size();
    folds.addAll(holdout.materialFolds(IntStream.range(0, groups.size()).toArray()));
    try {
      double[][] rows = processed(holdout.originals(), pipeline);
      execution.map(
          "trying " + pipeline + " on " + Numbers.count(groups.size(), "group", "groups"),
          folds.size(),
          index ->
              measure(
                  holdout,
                  rows,
                  folds.get(index),
                  results.stream()
                      .map(each -> index < batchFolds ? each.genuine : each.foreign)
                      .toList()));
      return results;
    } catch (SettingException | SpectrumException unsuitable) {
      return List
          .of(); // A window longer than the axis, say, or a region in which a spectrum is flat.
    }
  }

  private double[][] processed(List<Spectrum> spectra, Pipeline pipeline) {
    // No step of a recipe learns, so processing before the folds lets nothing leak.
    return Rows.of(spectra.stream().map(pipeline.fit(spectra, grid)::apply).toList());
  }

  /** Fills in the rows of one fold, in the table of each ridge. */
  private static BitSet measure(
      Holdout holdout, double[][] rows, BitSet leftOut, List<double[][]> tables) {
    Map<Integer, List<Integer>> remaining = holdout.remainingWithout(leftOut);
    List<Integer> columns = List.copyOf(remaining.keySet());
    List<double[][]> groups =
        remaining.values().stream()
            .map(own -> own.stream().map(row -> rows[row]).toArray(double[][]::new))
            .toList();
    WithinScatter scatter = WithinScatter.of(groups);
    List<Anchors> anchors = Anchors.of(groups, scatter, RIDGES);
    for (int row : leftOut.stream().toArray()) {
      double[][] whitened = scatter.whiten(rows[row], RIDGES);
      for (int r = 0; r < RIDGES.length; r++) {
        double[] distances = anchors.get(r).distances(whitened[r]);
        for (int i = 0; i < distances.length; i++) {
          tables.get(r)[row][columns.get(i)] = distances[i];
        }
      }
    }
    return leftOut;
  }

  /**
   * Returns the part of some groups on which pipelines are compared, if they are too many to use
   * all.
   */
  Optional<List<Group>> sampleOf(List<Group> groups) {
    int count = countOf(groups);
    int points = Math.min(grid.axis().size(), Recipe.MOST_POINTS);
    if ((double) count * points * Math.min(count, points) <= MOST_WORK) {
      return Optional.empty();
    }
    return Optional.of(
        samples.computeIfAbsent(
            namesOf(groups),
            key -> {
              Pipeline plain = Recipe.KINDS.get(0).pipeline(grid.axis());
              List<Spectrum> originals =
                  Sampling.of(
                      groups,
                      Math.min(MOST_SAMPLED_ORIGINALS, count / 2),
                      new Random(seed),
                      group -> Rows.mean(processedIfPossible(group, plain)));
              sampled.addAll(originals);
              return Library.of(originals).groups();
            }));
  }

  private double[][] processedIfPossible(Group group, Pipeline pipeline) {
    try {
      return processed(group.originals(), pipeline);
    } catch (SettingException tooShort) {
      return processed(group.originals(), Pipeline.of(Steps.vectorNormalize()));
    }
  }

  /** Tells whether an original was in a sample, and so has had a say in every choice. */
  boolean wasSampled(Spectrum original) {
    return sampled.contains(original);
  }
}
