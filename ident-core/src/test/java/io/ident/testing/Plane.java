package io.ident.testing;

import io.ident.identity.IdentityMethod;
import io.ident.identity.IdentityPlan;
import io.ident.identity.ThresholdRule;
import io.ident.library.Library;
import io.ident.spectrum.Axis;
import io.ident.spectrum.Spectrum;
import io.ident.spectrum.XUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Spectra that are points of a plane, so that their Euclidean distances can be worked out. */
public final class Plane {
  private static final Axis AXIS = Axis.even(1000, 1300, 4, XUnit.NANOMETRE);

  private Plane() {}

  /** Returns the spectrum (0, 1, a, b), which is never flat. */
  public static Spectrum at(double a, double b) {
    return Spectrum.of(AXIS, new double[] {0, 1, a, b}).withName("at " + a + " " + b);
  }

  /** Returns labelled originals at (a, b) for each b given. */
  public static List<Spectrum> group(String name, double a, double... b) {
    return IntStream.range(0, b.length)
        .mapToObj(i -> at(a, b[i]).withGroup(name).withName(name + " " + (i + 1)))
        .toList();
  }

  /** Returns a plan, with default settings, for some groups. */
  @SafeVarargs
  public static IdentityPlan plan(List<Spectrum>... groups) {
    List<Spectrum> originals = new ArrayList<>();
    for (List<Spectrum> group : groups) {
      originals.addAll(group);
    }
    return IdentityMethod.of(Library.of(originals));
  }

  /** Returns a plan whose groups A, B, C and so on lie at (a, 0), with one fixed threshold. */
  public static IdentityPlan line(double threshold, double... a) {
    return plan(IntStream.range(0, a.length)
            .mapToObj(i -> group(Character.toString('A' + i), a[i], 0).get(0))
            .toList())
        .withThreshold(ThresholdRule.fixed(threshold));
  }
}
