package io.ident.mixture;

import io.ident.SettingException;
import io.ident.internal.axis.Absorption;
import io.ident.internal.math.Vectors;
import io.ident.internal.print.Names;
import io.ident.internal.print.Numbers;
import io.ident.pipeline.Pipeline;
import io.ident.spectrum.Axis;
import io.ident.spectrum.Grid;
import io.ident.spectrum.Interpolation;
import io.ident.spectrum.Resampler;
import io.ident.spectrum.Spectrum;
import io.ident.spectrum.XUnit;
import io.ident.spectrum.YUnit;
import java.nio.DoubleBuffer;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The pure spectra of an analysis: one a name, in one x unit, and additive. */
final class Templates {
  /** Units whose bands have the same shapes and signs, give or take a slope. */
  private static final List<Set<YUnit>> KINDRED =
      List.of(EnumSet.of(YUnit.COUNTS, YUnit.INTENSITY), Absorption.UNITS);

  private static final int MAX_LISTED_LOSSES = 3;

  private final Pipeline pipeline;
  private final XUnit xUnit;
  private final YUnit givenYUnit;
  private final List<Spectrum> spectra = new ArrayList<>();
  private final List<String> warnings = new ArrayList<>();
  private final List<String> names;
  private final Set<Axis> axes = new LinkedHashSet<>();

  Templates(List<Spectrum> given, Pipeline pipeline) {
    if (given.isEmpty()) {
      throw new SettingException(
          "there are no templates; give the spectrum of at least one pure substance");
    }
    this.pipeline = pipeline;
    Grid common = Grid.commonTo(given);
    xUnit = common.axis().unit();
    givenYUnit = common.yUnit();
    Map<String, List<Spectrum>> byName = new LinkedHashMap<>();
    given.forEach(
        each -> byName.computeIfAbsent(nameOf(each), name -> new ArrayList<>()).add(each));
    List<String> losses = new ArrayList<>();
    byName.forEach((name, replicates) -> spectra.add(mean(name, replicates, losses)));
    warnings.addAll(losses.subList(0, Math.min(losses.size(), MAX_LISTED_LOSSES)));
    if (losses.size() > MAX_LISTED_LOSSES) {
      warnings.add(
          "the templates have " + (losses.size() - MAX_LISTED_LOSSES) + " more such warnings");
    }
    names = List.copyOf(byName.keySet());
    Map<DoubleBuffer, String> seen = new HashMap<>();
    for (Spectrum template : spectra) {
      axes.add(template.axis());
      String twin = seen.putIfAbsent(DoubleBuffer.wrap(template.y()), template.name());
      if (twin != null) {
        warnings.add(
            "the templates "
                + Names.quote(twin)
                + " and "
                + Names.quote(template.name())
                + " have the same values; remove one of them");
      }
    }
  }

  private static String nameOf(Spectrum template) {
    String name = template.group().orElse(template.name());
    if (name.isBlank()) {
      throw template.refusal("a template needs a name or a group");
    }
    return name;
  }

  private Spectrum mean(String name, List<Spectrum> replicates, List<String> losses) {
    List<Spectrum> ready =
        replicates.stream().map(each -> prepare(each, pipeline.withoutTransfer(), losses)).toList();
    if (ready.size() == 1) {
      return ready.get(0).withName(name);
    }
    if (replicates.stream().anyMatch(each -> each.group().isEmpty())) {
      warnings.add(
          ready.size() + " templates are named " + Names.quote(name) + "; their mean is used");
    }
    Axis axis = Grid.commonTo(ready).axis();
    double[] mean = new double[axis.size()];
    ready.forEach(each -> Vectors.addScaled(mean, 1.0 / ready.size(), each.resampledTo(axis).y()));
    return ready.get(0).withValues(axis, mean).withName(name);
  }

  /** Brings a sample into the templates' units, and through their pipeline. */
  Spectrum prepare(Spectrum sample, List<String> losses) {
    return prepare(
        pipeline.transfer().map(transfer -> transfer.apply(sample)).orElse(sample),
        pipeline.withoutTransfer(),
        losses);
  }

  private Spectrum prepare(Spectrum spectrum, Pipeline steps, List<String> losses) {
    requireShape(spectrum);
    Spectrum stated = spectrum.yUnit() == YUnit.UNKNOWN ? spectrum.withYUnit(givenYUnit) : spectrum;
    YUnit own = Absorption.additive(stated.yUnit());
    YUnit wanted = Absorption.additive(givenYUnit);
    if (wanted != YUnit.UNKNOWN
        && own != wanted
        && KINDRED.stream().noneMatch(kind -> kind.contains(own) && kind.contains(wanted))) {
      throw spectrum.refusal(
          "its y unit is "
              + stated.yUnit()
              + ", which cannot be compared with the templates' "
              + givenYUnit);
    }
    boolean comparable = stated.xUnit() != XUnit.UNKNOWN && xUnit != XUnit.UNKNOWN;
    Spectrum ready =
        (comparable
                ? stated.convertedTo(xUnit)
                : stated.withXUnit(xUnit == XUnit.UNKNOWN ? stated.xUnit() : xUnit))
            .convertedTo(own);
    losses.addAll(AxisWarnings.ofPreparation(stated, ready, steps));
    return steps.steps().isEmpty() ? ready : steps.apply(ready);
  }

  private static void requireShape(Spectrum spectrum) {
    for (int i = 1; i < spectrum.size(); i++) {
      if (spectrum.y(i) != spectrum.y(0)) {
        return;
      }
    }
    throw spectrum.refusal(
        "all its values are "
            + Numbers.exact(spectrum.y(0))
            + "; measure it again, or leave it out");
  }

  List<Spectrum> spectra() {
    return Collections.unmodifiableList(spectra);
  }

  List<String> names() {
    return names;
  }

  List<String> warnings() {
    return List.copyOf(warnings);
  }

  /** Returns the points of an axis that every template covers. */
  BitSet covered(Axis axis) {
    var covered = new BitSet();
    covered.set(0, axis.size());
    axes.forEach(own -> covered.and(Resampler.of(own, axis, Interpolation.LINEAR).covered()));
    return covered;
  }

  Axis commonAxis() {
    return Grid.commonTo(spectra).axis();
  }

  /** Returns all templates' values on an axis that they cover. */
  double[][] on(Axis axis, Interpolation interpolation) {
    Map<Axis, Resampler> resamplers = new HashMap<>();
    double[][] values = new double[spectra.size()][];
    for (int l = 0; l < values.length; l++) {
      Spectrum template = spectra.get(l);
      values[l] =
          resamplers
              .computeIfAbsent(template.axis(), own -> Resampler.of(own, axis, interpolation))
              .apply(template.y());
      requireComputable(template, axis, values[l]);
    }
    return values;
  }

  /** Refuses values that are no numbers, or whose squares would be none. */
  static void requireComputable(Spectrum spectrum, Axis axis, double[] values) {
    for (int i = 0; i < values.length; i++) {
      if (!(Math.abs(values[i]) < 1e100)) {
        throw spectrum.refusal(
            "its value at x = "
                + Numbers.rounded(axis.x(i), 7)
                + " is "
                + values[i]
                + "; measure again, or choose a range without that point");
      }
    }
  }
}
