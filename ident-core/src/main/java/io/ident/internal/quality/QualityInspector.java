package io.ident.internal.quality;

import io.ident.SpectrumException;
import io.ident.internal.math.Vectors;
import io.ident.internal.print.Names;
import io.ident.internal.quality.QualityMeter.Figures;
import io.ident.pipeline.FittedPipeline;
import io.ident.pipeline.Pipeline;
import io.ident.spectrum.Grid;
import io.ident.spectrum.QualityFinding;
import io.ident.spectrum.QualityFinding.Kind;
import io.ident.spectrum.Spectrum;
import io.ident.spectrum.YUnit;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Checks the measurements that one method judges. It is thread-safe. What it derives from the
 * originals is computed when first needed, so that a large library loads quickly.
 */
public final class QualityInspector {
  /**
   * The group that a sample is nearest to.
   *
   * @param group its name, which is empty for the references of a conformity method
   * @param wouldPass whether the sample passes unless a finding prevents it
   * @param transferred the sample as the library's instrument would have measured it
   */
  public record Match(String group, boolean wouldPass, Spectrum transferred) {}

  /** Quartiles of this many originals are precise enough for the limits. */
  private static final int MAX_SAMPLED_ORIGINALS = 600;

  private static final int MAX_SAMPLED_GROUPS = 200;
  private static final int MAX_COMPARED_ORIGINALS = 200;

  private final QualityMeter meter;
  private final CheckSelection checks;
  private final List<String> groups;
  private final Function<String, List<Spectrum>> originalsOf;
  private final Map<String, List<double[]>> shapes = new ConcurrentHashMap<>();
  private final Map<String, QualityLimits> groupLimits = new ConcurrentHashMap<>();
  private volatile @Nullable QualityLimits limits;
  private volatile @Nullable InvertedBands invertedBands;

  /**
   * Creates the inspector of a method.
   *
   * @param pipelines the method's pipelines, beginning with the one that every sample meets
   * @param stored the limits in the method's file; without them they are learnt from the originals
   */
  public QualityInspector(
      List<FittedPipeline> pipelines,
      CheckSelection checks,
      List<String> groups,
      Function<String, List<Spectrum>> originalsOf,
      Optional<QualityLimits> stored) {
    this.meter = new QualityMeter(pipelines);
    this.checks = checks;
    this.groups = groups;
    this.originalsOf = originalsOf;
    this.limits = stored.orElse(null);
  }

  /** Checks a spectrum on its own, with wide limits. */
  public static List<QualityFinding> withoutLibrary(Spectrum spectrum, CheckSelection checks) {
    return new QualityInspector(
            List.of(Pipeline.of().restore(Grid.of(spectrum), List.of())),
            checks,
            List.of(),
            group -> List.of(),
            Optional.of(QualityLimits.WITHOUT_LIBRARY))
        .inspect(spectrum, Optional.empty());
  }

  /** Returns the limits for the whole library. */
  public QualityLimits limits() {
    QualityLimits known = limits;
    if (known == null) {
      List<String> sampled = spread(groups, MAX_SAMPLED_GROUPS);
      int each = Math.min(MAX_COMPARED_ORIGINALS, MAX_SAMPLED_ORIGINALS / sampled.size());
      known =
          QualityLimits.learn(
              sampled.stream().map(group -> ofOriginals(group, each, meter::measure)).toList());
      limits = known;
    }
    return known;
  }

  /** Returns what is wrong with a sample. That includes why the method cannot use it at all. */
  public List<QualityFinding> inspect(Spectrum sample, Optional<Match> match) {
    if (sample.size() == 1 && Double.isNaN(sample.y(0))) {
      return List.of(
          new QualityFinding(
              Kind.NO_SIGNAL,
              Optional.empty(),
              Double.NaN,
              true,
              "there is no measured value; check the export, and measure again"));
    }
    Figures figures;
    try {
      figures = meter.measure(sample);
    } catch (SpectrumException e) {
      return List.of(
          new QualityFinding(
              kindOfRefusal(sample),
              Optional.empty(),
              Double.NaN,
              true,
              String.valueOf(e.getMessage())));
    }
    List<QualityFinding> findings = check(sample, figures, match, limits());
    if (findings.isEmpty() || match.isEmpty()) {
      return findings;
    }
    // What is usual for the matched material is no fault, even if the others never show it.
    QualityLimits own =
        groupLimits.computeIfAbsent(
            match.get().group,
            group ->
                QualityLimits.learn(
                    List.of(ofOriginals(group, MAX_COMPARED_ORIGINALS, meter::measure))));
    return check(sample, figures, match, limits().widenedTo(own));
  }

  private Kind kindOfRefusal(Spectrum sample) {
    YUnit unit = meter.grid().yUnit();
    try {
      boolean converts = unit != YUnit.UNKNOWN && sample.yUnit() != YUnit.UNKNOWN;
      Spectrum converted = meter.inMethodsXUnit(converts ? sample.convertedTo(unit) : sample);
      return meter.isFlat(converted) ? Kind.NO_SIGNAL : Kind.DEAD_REGION;
    } catch (SpectrumException inconvertible) {
      return Kind.UNIT;
    }
  }

  private List<QualityFinding> check(
      Spectrum sample, Figures figures, Optional<Match> match, QualityLimits applied) {
    var findings = new FindingList(meter, applied, checks);
    DriverWarnings.findings(sample, meter).forEach(findings::add);
    findings.addDefects(figures);
    // Clipped or dead points distort all later figures, which would then name false causes.
    if (!findings.blocks()) {
      findings.addSignalAndNoise(figures);
    }
    if (!findings.blocks()) {
      findings.addScale(figures, sample);
      if (!findings.blocks() && match.isPresent() && figures.shape().length > 0) {
        Spectrum transferred = match.get().transferred;
        boolean same = transferred.equals(sample);
        compareBands(same ? figures.shape() : meter.shapeOf(transferred), match.get(), findings);
      }
    }
    return findings.toList();
  }

  private void compareBands(double[] shape, Match match, FindingList findings) {
    List<double[]> originals = shapes.computeIfAbsent(match.group, this::shapesOf);
    if (originals.isEmpty()) {
      return; // Computed straight lines have no bands that a sample could show.
    }
    BandMatch bands = BandMatch.of(shape, originals);
    findings.addShift(bands);
    if (findings.lacksBands(bands)) {
      invertedBands().correlationOf(shape).ifPresent(findings::addInversion);
      if (match.wouldPass && !findings.blocks()) {
        findings.addMissingBands(bands, match.group);
      }
    }
  }

  private List<double[]> shapesOf(String group) {
    List<double[]> all = ofOriginals(group, MAX_COMPARED_ORIGINALS, meter::shapeOf);
    return all.stream().allMatch(each -> Vectors.length(each) == 0) ? List.of() : all;
  }

  private InvertedBands invertedBands() {
    InvertedBands known = invertedBands;
    if (known == null) {
      known =
          new InvertedBands(
              spread(groups, MAX_SAMPLED_GROUPS).stream()
                  .flatMap(group -> ofOriginals(group, 1, meter::shapeOf).stream())
                  .toList());
      invertedBands = known;
    }
    return known;
  }

  /** Returns a warning for each kind of damage among the originals, which names them. */
  public List<String> warningsOfOriginals() {
    Map<Kind, List<String>> names = new EnumMap<>(Kind.class);
    for (String group : groups) {
      for (Spectrum original : originalsOf.apply(group)) {
        inspect(original, Optional.empty()).stream()
            .filter(finding -> finding.blocking() || finding.kind() == Kind.SPIKES)
            .map(QualityFinding::kind)
            .distinct()
            .forEach(
                kind -> names.computeIfAbsent(kind, key -> new ArrayList<>()).add(original.name()));
      }
    }
    return names.entrySet().stream()
        .map(
            entry ->
                "these originals fail the quality check '"
                    + entry.getKey()
                    + "', so look at them, and remove or replace those that are damaged: "
                    + Names.longList(entry.getValue()))
        .toList();
  }

  /** Passes over an original that a stored method holds but could no longer accept as a sample. */
  private <T> List<T> ofOriginals(String group, int maxCount, Function<Spectrum, T> measure) {
    List<T> results = new ArrayList<>();
    for (Spectrum original : spread(originalsOf.apply(group), maxCount)) {
      try {
        results.add(measure.apply(original));
      } catch (SpectrumException namedInTheWarnings) {
        // It teaches nothing about quality.
      }
    }
    return results;
  }

  private static <T> List<T> spread(List<T> items, int maxCount) {
    int count = Math.min(maxCount, items.size());
    return IntStream.range(0, count)
        .mapToObj(i -> items.get((int) ((long) i * items.size() / count)))
        .toList();
  }
}
