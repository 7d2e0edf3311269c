package io.ident.identity;

import io.ident.Execution;
import io.ident.SettingException;
import io.ident.SpectrumException;
import io.ident.internal.crossvalidation.LeftOutDistances;
import io.ident.internal.index.IndexedScorer;
import io.ident.internal.index.Probe;
import io.ident.internal.index.Thresholds;
import io.ident.internal.math.SharedValues;
import io.ident.internal.print.Names;
import io.ident.library.Group;
import io.ident.metric.Distribution;
import io.ident.metric.Metric;
import io.ident.metric.Scorer;
import io.ident.pipeline.FittedPipeline;
import io.ident.pipeline.Learned;
import io.ident.spectrum.Spectrum;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Supplier;

/**
 * One calibrated level of a method: the main library, a sub-library, or a leaf of a cluster tree.
 * It has its own fitted pipeline and metric, and a reference and a threshold for each of its
 * groups.
 *
 * @see IdentityMethod#levels
 */
public final class Level {
  /**
   * Which groups a level holds, in library order, and how it is to be calibrated.
   *
   * @param families for each group in a {@linkplain Metric#FAMILY family}, that family's first
   *     group
   */
  record Outline(
      String name,
      int depth,
      List<Group> groups,
      LevelSettings settings,
      Map<String, String> families) {
    String familyOf(String group) {
      return families.getOrDefault(group, group);
    }

    Outline withGroups(List<Group> fewer) {
      return new Outline(name, depth, fewer, settings, families);
    }
  }

  /** What a level has learnt, apart from its thresholds. */
  record Fit(FittedPipeline pipeline, List<Spectrum> references, Learned learned, Scorer scorer) {}

  private final Outline outline;
  private final Fit fit;
  private final List<GroupStatistics> statistics;
  private final Map<String, Integer> indices = new LinkedHashMap<>();
  // For the search, in arrays: the groups and their statistics lie scattered in memory.
  private final String[] names;
  private final OptionalDouble[] limits;
  private final Thresholds thresholds;

  Level(Outline outline, Fit fit, List<GroupStatistics> statistics) {
    this.outline = outline;
    this.fit = fit;
    this.statistics = List.copyOf(statistics);
    outline.groups.forEach(group -> indices.put(group.name(), indices.size()));
    names = indices.keySet().toArray(String[]::new);
    limits = statistics.stream().map(GroupStatistics::threshold).toArray(OptionalDouble[]::new);
    thresholds =
        new Thresholds(
            statistics.stream().mapToDouble(each -> each.threshold().orElse(0)).toArray());
  }

  /**
   * Returns the level whose thresholds follow from the outline's rules, or are known for them
   * already.
   */
  static Level of(
      Outline outline,
      Fit fit,
      List<GroupDistances> scatters,
      List<GroupStatistics> known,
      Execution execution) {
    List<LeftOutDistances> once = new ArrayList<>();
    Supplier<LeftOutDistances> leftOut =
        () -> {
          if (once.isEmpty()) {
            once.add(LevelHoldout.of(outline, fit.pipeline.input(), execution));
          }
          return once.get(0);
        };
    List<GroupStatistics> statistics = new ArrayList<>();
    for (Group group : outline.groups) {
      int index = statistics.size();
      ThresholdRule rule = outline.settings.ruleOf(group.name());
      var evidence =
          new ThresholdRule.Evidence(
              index, scatters.get(index), () -> fit.scorer.distribution(index), leftOut);
      statistics.add(
          !known.isEmpty() && known.get(index).rule().equals(rule)
              ? known.get(index)
              : new GroupStatistics(
                  group, evidence.scatter(), rule, rule.thresholdOf(group.name(), evidence)));
    }
    return new Level(outline, fit, statistics);
  }

  Outline outline() {
    return outline;
  }

  Fit fit() {
    return fit;
  }

  String nameOf(int index) {
    return names[index];
  }

  Thresholds thresholds() {
    return thresholds;
  }

  /**
   * Returns the level's name. The level of the whole library is called {@value IdentityPlan#MAIN}.
   */
  public String name() {
    return outline.name;
  }

  /** Returns the names of the groups, in library order. */
  public Set<String> groups() {
    return Collections.unmodifiableSet(indices.keySet());
  }

  /**
   * Returns the position of a group among this level's references, statistics and distances.
   *
   * @throws SettingException if the level has no such group
   */
  public int indexOf(String group) {
    Integer index = indices.get(group);
    if (index == null) {
      throw new SettingException(
          "level " + Names.quote(name()) + ": " + Names.unknown("group", group, groups()));
    }
    return index;
  }

  /** Returns the pipeline, fitted to this level's originals. */
  public FittedPipeline pipeline() {
    return fit.pipeline;
  }

  /** Returns the metric. */
  public Metric metric() {
    return outline.settings.metric();
  }

  /** Returns the metric as it is prepared for this level's references. */
  public Scorer scorer() {
    return fit.scorer;
  }

  /** Returns the preprocessed references, in library order. Each is named after its group. */
  public List<Spectrum> references() {
    return fit.references;
  }

  /** Returns each group's statistics and threshold. */
  public List<GroupStatistics> statistics() {
    return statistics;
  }

  /**
   * Returns the distance of a spectrum to each reference. No verdict is given, and the quality of
   * the measurement is not checked.
   *
   * @param sample a raw spectrum, which is preprocessed without any instrument transfer
   * @return the distances, in the order of {@link #groups}
   * @throws SpectrumException if the spectrum cannot be processed
   */
  public double[] distances(Spectrum sample) {
    return distancesOfProcessed(fit.pipeline.apply(sample));
  }

  /**
   * Returns the factors on which this level measures its distances.
   *
   * @return their numbers in ascending order; empty unless the metric is {@code factor-scores}
   */
  public List<Integer> factors() {
    return LevelFactors.numbers(this);
  }

  /**
   * Returns the scores that this level's metric gives a spectrum. Without residuals, the distance
   * to a group is the Euclidean distance from these scores to its {@link #referenceScores}.
   *
   * @param sample a raw spectrum, which is processed without any transfer
   * @return the score on each of the {@link #factors}, in their order
   * @throws SettingException if the metric is not {@code factor-scores}
   * @throws SpectrumException if the spectrum cannot be processed
   */
  public double[] scores(Spectrum sample) {
    return LevelFactors.scores(this, fit.pipeline.apply(sample));
  }

  /**
   * Returns the scores of a group's reference.
   *
   * @param group the name of one of this level's groups
   * @return the score on each of the {@link #factors}, in their order
   * @throws SettingException if there is no such group, or the metric is not {@code factor-scores}
   */
  public double[] referenceScores(String group) {
    return LevelFactors.scores(this, fit.references.get(indexOf(group)));
  }

  double[] distancesOfProcessed(Spectrum processed) {
    return measured(processed, metric(), () -> fit.scorer.distances(processed.y()));
  }

  /** Returns the probe of a processed spectrum, unless it takes a full scan to judge or refuse. */
  Optional<Probe> probe(Spectrum processed) {
    try {
      return fit.scorer instanceof IndexedScorer indexed
          ? indexed.probe(SharedValues.of(processed))
          : Optional.empty();
    } catch (SpectrumException refusedByTheScanToo) {
      return Optional.empty();
    }
  }

  /** Runs a metric, names the spectrum in its errors, and lets no overflow through. */
  static double[] measured(Spectrum sample, Metric metric, Supplier<double[]> measure) {
    try {
      double[] distances = measure.get();
      for (double distance : distances) {
        if (!(distance >= 0 && distance < Double.POSITIVE_INFINITY)) {
          throw new SpectrumException(
              "a distance is "
                  + distance
                  + "; check that its values are of the same size and unit as the library's");
        }
      }
      return distances;
    } catch (SpectrumException e) {
      throw sample.refusal(metric.textForm() + ": " + e.getMessage());
    }
  }

  Hit hit(int index, double distance) {
    Optional<Distribution> model = fit.scorer.distribution(index);
    OptionalDouble pValue =
        model.isPresent()
            ? OptionalDouble.of(model.get().pValue(distance))
            : OptionalDouble.empty();
    return new Hit(names[index], distance, limits[index], pValue);
  }

  /** Returns the settings and the groups' statistics as a table. */
  @Override
  public String toString() {
    return MethodText.level(this);
  }
}
