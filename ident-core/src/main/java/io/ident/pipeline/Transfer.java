package io.ident.pipeline;

import io.ident.SettingException;
import io.ident.SpectrumException;
import io.ident.spectrum.Axis;
import io.ident.spectrum.Spectrum;
import java.util.List;

/**
 * A first step that makes the samples of a second instrument look as if the library's had measured
 * them. The library's own originals must not be changed, so as a {@link Step} it leaves spectra as
 * they are; samples go through {@link FittedPipeline#transferred} first. It learns from standards
 * and not from the library, so a method keeps it however often it is calibrated again.
 *
 * <p>Until it has its standards, any use of it is a {@link SettingException}.
 */
public interface Transfer extends Step {
  /**
   * Returns this transfer fitted to the same samples as measured on both instruments. They are
   * paired by their names, or else their groups, if those are unique and alike on both sides, and
   * else by their order. The two axes may differ.
   *
   * @param from the standards on the second instrument
   * @param to the standards on the library's instrument
   * @throws SettingException if they cannot be paired, or are too few
   * @throws SpectrumException if one is flat, or shares no range with the others
   */
  Transfer withStandards(List<Spectrum> from, List<Spectrum> to);

  /** Returns this transfer fitted as it was when {@link #learn} gave these values. */
  Transfer restore(Learned learned);

  /** Returns the axis of the results: the library instrument's, where all standards cover it. */
  Axis axis();

  /**
   * Maps a sample of the second instrument.
   *
   * @throws SpectrumException if it is flat, or does not cover the {@link #axis} with finite values
   */
  Spectrum apply(Spectrum sample);
}
