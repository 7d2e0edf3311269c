package io.ident.internal.math;

import io.ident.spectrum.Axis;
import io.ident.spectrum.Grid;
import io.ident.spectrum.Spectrum;
import io.ident.spectrum.YUnit;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.invoke.VarHandle;
import java.util.Map;

/**
 * The values of a spectrum without the copy that its API makes, which takes longer than a distance
 * does and would double the memory of a library. Whoever uses this must never change such an array,
 * nor let it reach code outside this library.
 */
public final class SharedValues {
  /**
   * Marks a built-in transform that keeps no array, so that a spectrum may take over its result.
   */
  public interface KeepsNoArray {}

  /** Marks one that also leaves its input unchanged, and so may be given a spectrum's own. */
  public interface LeavesInputUnchanged extends KeepsNoArray {}

  // Handles, because any member that another package could call would be part of the API.
  // SharedValuesTest fails the build if the field or the constructor changes.
  private static final VarHandle VALUES;
  private static final MethodHandle CONSTRUCTOR;

  static {
    try {
      var lookup = MethodHandles.privateLookupIn(Spectrum.class, MethodHandles.lookup());
      VALUES = lookup.findVarHandle(Spectrum.class, "y", double[].class);
      CONSTRUCTOR =
          lookup.findConstructor(
              Spectrum.class,
              MethodType.methodType(
                  void.class, Axis.class, double[].class, YUnit.class, String.class, Map.class));
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("the members of Spectrum must not be renamed", e);
    }
  }

  private SharedValues() {}

  /** Returns a spectrum's own array. */
  public static double[] of(Spectrum spectrum) {
    return (double[]) VALUES.get(spectrum);
  }

  /** Returns a spectrum that takes over an array and an unmodifiable map. */
  public static Spectrum spectrum(
      Grid grid, double[] values, String name, Map<String, String> metadata) {
    try {
      return (Spectrum) CONSTRUCTOR.invokeExact(grid.axis(), values, grid.yUnit(), name, metadata);
    } catch (RuntimeException | Error e) {
      throw e;
    } catch (Throwable undeclared) {
      throw new IllegalStateException(undeclared);
    }
  }

  /** Returns a spectrum on another axis of the same size, without a copy of its values. */
  public static Spectrum onAxis(Spectrum spectrum, Axis axis) {
    return spectrum(
        new Grid(axis, spectrum.yUnit()), of(spectrum), spectrum.name(), spectrum.metadata());
  }
}
