package io.ident.format;

import io.ident.internal.math.SharedValues;
import io.ident.spectrum.Axis;
import io.ident.spectrum.Spectrum;
import io.ident.spectrum.XUnit;
import java.util.ArrayDeque;
import java.util.Deque;

/** Lets the spectra on one grid share their axis, across files. It remembers the latest few. */
final class SharedAxes {
  private static final int MAX_REMEMBERED = 16;

  private record Pair(Axis stored, Axis shared) {}

  private final Deque<Pair> recent = new ArrayDeque<>();

  /** Returns the spectrum on the shared axis that has its x values in this unit. */
  @SuppressWarnings("ReferenceEquality") // Sharing is a matter of identity.
  Spectrum share(Spectrum spectrum, XUnit unit) {
    Axis shared = shared(spectrum.axis(), unit);
    return shared == spectrum.axis() ? spectrum : SharedValues.onAxis(spectrum, shared);
  }

  private Axis shared(Axis stored, XUnit unit) {
    for (Pair pair : recent) {
      if (pair.shared.unit() == unit && pair.stored.equals(stored)) {
        return pair.shared;
      }
    }
    Axis declared = stored.withUnit(unit);
    Axis shared =
        recent.stream().map(Pair::shared).filter(declared::equals).findFirst().orElse(declared);
    recent.addFirst(new Pair(stored, shared));
    if (recent.size() > MAX_REMEMBERED) {
      recent.removeLast();
    }
    return shared;
  }
}
