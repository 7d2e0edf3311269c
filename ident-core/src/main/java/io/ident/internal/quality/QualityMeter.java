package io.ident.internal.quality;

import io.ident.SpectrumException;
import io.ident.internal.axis.Coverage;
import io.ident.internal.math.SharedValues;
import io.ident.internal.quality.DefectFinder.Defect;
import io.ident.pipeline.FittedPipeline;
import io.ident.spectrum.Axis;
import io.ident.spectrum.Grid;
import io.ident.spectrum.Region;
import io.ident.spectrum.Spectrum;
import io.ident.spectrum.YUnit;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** Takes the figures by which the quality of a spectrum is judged, for one method. */
final class QualityMeter {
  /** The worst local fault of each kind within some points. */
  record Defects(Optional<Defect> clipping, Optional<Defect> dead, Optional<Defect> spike) {
    static final Defects NONE = new Defects(Optional.empty(), Optional.empty(), Optional.empty());

    static Defects of(DefectFinder finder) {
      return new Defects(finder.clipping(), finder.deadStretch(), finder.spike());
    }
  }

  /**
   * The figures of one spectrum. Those that too few points do not give are NaN.
   *
   * @param used the faults in the regions that the method uses
   * @param anywhere the faults on the whole axis
   * @param opaque the points in those regions that let no light through
   * @param scale the standard deviation of the values, in the method's unit
   * @param noise the noise as a share of the standard deviation
   * @param bandHeight the height of the bands as a share of the standard deviation
   * @param shape the bands, scaled to length 1; empty if there are too few points
   */
  @SuppressWarnings("ArrayRecordComponent") // Never compared, and never changed.
  record Figures(
      Defects used,
      Defects anywhere,
      Optional<Defect> opaque,
      double scale,
      double noise,
      double bandHeight,
      double[] shape) {}

  /** The absorbance that a transmittance of 0 converts to. */
  private static final double TOTAL_ABSORPTION =
      Spectrum.of(new double[] {1}, new double[] {0})
          .withYUnit(YUnit.TRANSMITTANCE)
          .convertedTo(YUnit.ABSORBANCE)
          .y(0);

  private final FittedPipeline first;
  private final List<Region> firstRegions;
  private final List<Region> usedRegions;
  private final boolean allUseTheFirstRegions;
  private final Scope firstScope;
  private final BandFilter filter;

  /**
   * Takes the pipelines of a method. Bands are sought where the first looks, as it sees all
   * samples.
   */
  QualityMeter(List<FittedPipeline> pipelines) {
    first = pipelines.get(0);
    firstRegions = Scope.regionsOf(first.neededAxis());
    usedRegions =
        Region.merge(
            pipelines.stream()
                .flatMap(each -> Scope.regionsOf(each.neededAxis()).stream())
                .toList());
    Axis axis = grid().axis();
    allUseTheFirstRegions = usedRegions.equals(firstRegions);
    firstScope = Scope.of(axis, new double[axis.size()], firstRegions);
    filter = new BandFilter(axis, firstScope.runs());
  }

  Grid grid() {
    return first.input();
  }

  /** Returns the distance between two values of a shape, in the x unit. */
  double step() {
    return filter.step();
  }

  /** Tells whether the method uses any part of a region. */
  boolean uses(Region region) {
    return usedRegions.stream()
        .anyMatch(used -> used.from() <= region.to() && region.from() <= used.to());
  }

  /**
   * Measures a spectrum.
   *
   * @throws SpectrumException if the method cannot bring it onto its grid
   */
  Figures measure(Spectrum spectrum) {
    Scope aligned = firstScope.withValues(SharedValues.of(first.align(spectrum)));
    Spectrum raw = inMethodsXUnit(spectrum);
    double[] y = SharedValues.of(raw);
    boolean same = y == aligned.y() && allUseTheFirstRegions;
    Scope used = same ? aligned : Scope.of(raw.axis(), y, usedRegions);
    if (used.size() < BandFilter.MIN_POINTS) {
      return new Figures(
          Defects.NONE,
          Defects.NONE,
          Optional.empty(),
          Double.NaN,
          Double.NaN,
          Double.NaN,
          new double[0]);
    }
    double noise = used.noise();
    double scale = aligned.deviation();
    var finder = new DefectFinder(used, noise);
    Defects defects = Defects.of(finder);
    BandFilter.Bands bands = filter.apply(aligned.y(), same ? noise : aligned.noise());
    return new Figures(
        defects,
        used.size() == y.length ? defects : defectsAnywhere(raw),
        opaquePoints(finder, raw.yUnit()),
        scale,
        noise / (same ? scale : used.deviation()),
        filter.isUsable() ? bands.height() / scale : Double.NaN,
        bands.shape());
  }

  private static Optional<Defect> opaquePoints(DefectFinder finder, YUnit unit) {
    return switch (unit) {
      case TRANSMITTANCE, TRANSMITTANCE_PERCENT, REFLECTANCE, REFLECTANCE_PERCENT ->
          finder.opaquePoints(y -> y <= 0);
      case ABSORBANCE, LOG_INVERSE_REFLECTANCE -> finder.opaquePoints(y -> y == TOTAL_ABSORPTION);
      default -> Optional.empty();
    };
  }

  private static Defects defectsAnywhere(Spectrum raw) {
    Scope whole = Scope.of(raw.axis(), SharedValues.of(raw), List.of(raw.axis().range()));
    return Defects.of(new DefectFinder(whole, whole.noise()));
  }

  /** Returns only the shape of a spectrum's bands. */
  double[] shapeOf(Spectrum spectrum) {
    return filter.apply(SharedValues.of(first.align(spectrum)), 0).shape();
  }

  Spectrum inMethodsXUnit(Spectrum spectrum) {
    return Coverage.inUnitOf(grid().axis(), spectrum);
  }

  /** Tells whether a spectrum in the method's x unit has one value throughout the regions used. */
  boolean isFlat(Spectrum raw) {
    Scope scope = Scope.of(raw.axis(), SharedValues.of(raw), firstRegions);
    return scope.size() > 1
        && scope.runs().stream()
                .flatMapToDouble(run -> Arrays.stream(scope.y(), run.start(), run.end()))
                .distinct()
                .count()
            == 1;
  }
}
