package io.ident.design;

import io.ident.internal.math.Vectors;
import io.ident.internal.print.Names;
import io.ident.internal.print.Numbers;
import io.ident.library.Group;
import io.ident.spectrum.Spectrum;
import io.ident.validation.Outcome;
import io.ident.validation.Rate;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** What the cross-validation of a design shows about the library itself. */
final class LibraryWarnings {
  private static final int MIN_BATCHES = 3;
  private static final double MIN_CORRECT = 0.5;

  final List<List<String>> classes;
  final List<Design.Suspect> suspects = new ArrayList<>();
  final List<String> needBatches;
  private final List<String> warnings = new ArrayList<>();

  LibraryWarnings(LevelChoice main, PerformanceEstimator estimate, double risk) {
    classes = main.andBelow().filter(each -> !each.separable()).map(LevelChoice::names).toList();
    if (main.separable()) {
      findSuspects(main);
      classes.forEach(
          names ->
              warnings.add(
                  Names.list(names)
                      + " cannot be told apart and are never identified; make them a class"));
    } else {
      warnings.add(
          "the groups do not differ by more than their own spectra do, so this method identifies nothing; check the labels");
    }
    Set<String> inseparable = classes.stream().flatMap(List::stream).collect(Collectors.toSet());
    needBatches =
        main.groups().stream()
            .filter(
                group ->
                    batchesOf(group) < MIN_BATCHES
                        || (!inseparable.contains(group.name()) && isOftenMissed(group, estimate)))
            .map(Group::name)
            .toList();
    List<String> unbatched =
        main.groups().stream()
            .filter(group -> group.batches().size() < 2)
            .map(Group::name)
            .toList();
    if (!unbatched.isEmpty()) {
      warnings.add(
          "these groups lack two named batches, so single spectra were left out, and the estimate is too good if they are repeats of one sample; add batches of "
              + Names.list(unbatched));
    }
    if (main.groups().size() < 2) {
      warnings.add(
          "with one material none can be left out as foreign, so the risk of a false accept is unknown");
    } else if (100 * estimate.rate(Outcome.FALSELY_ACCEPTED).fraction() > risk) {
      warnings.add(
          "materials that had no say in the thresholds were accepted more often than the risk of "
              + Numbers.exact(risk)
              + " %: "
              + Numbers.rounded(100 * estimate.rate(Outcome.FALSELY_ACCEPTED).fraction(), 2)
              + " % of their spectra; add the look-alikes that you may receive as challenges, or lower the risk");
    }
  }

  private static int batchesOf(Group group) {
    return group.batches().size()
        + (int) group.originals().stream().filter(each -> each.batch().isEmpty()).count();
  }

  private static boolean isOftenMissed(Group group, PerformanceEstimator estimate) {
    Rate correct = estimate.correctByGroup().get(group.name());
    return correct != null && correct.fraction() < MIN_CORRECT;
  }

  private void findSuspects(LevelChoice main) {
    Candidate winner = main.winner();
    double outlying = winner.distances.outlierLimit();
    for (int row : SampleFilter.ALL.genuineRows(winner.experiment)) {
      Spectrum original = winner.experiment.holdout.originals().get(row);
      double[] distances = winner.genuine(row);
      int nearest = Vectors.indexOfMinimum(distances);
      if (winner.families[nearest] != winner.familyOf(row)) {
        suspects.add(
            new Design.Suspect(
                original, "nearer to " + Names.quote(main.groups().get(nearest).name())));
      } else if (distances[nearest] > Math.max(outlying, main.thresholds().get(nearest))) {
        suspects.add(new Design.Suspect(original, "far from its group"));
      }
    }
  }

  List<String> warnings() {
    return List.copyOf(warnings);
  }
}
