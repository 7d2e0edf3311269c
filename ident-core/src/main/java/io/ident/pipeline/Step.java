package io.ident.pipeline;

import io.ident.SettingException;
import io.ident.spectrum.Grid;
import io.ident.spectrum.Spectrum;
import io.ident.text.TextForm;
import java.util.List;

/**
 * One preprocessing step: an immutable value that holds settings only. Calibration calls {@link
 * #learn} and then {@link #prepare}; loading a method calls {@link #prepare} with what was stored.
 * Both so compute the same bits. Install a step of your own with a {@link StepProvider}.
 */
public interface Step {
  /** Returns the text form, which must parse back to a step with the same one. */
  TextForm textForm();

  /**
   * Learns from the library. Most steps need nothing.
   *
   * @param spectra the originals as the steps before have left them: on one grid and finite. They
   *     are computed when the list is first read.
   * @throws SettingException if these spectra do not allow the step
   */
  default Learned learn(List<Spectrum> spectra) {
    return Learned.nothing();
  }

  /**
   * Returns the arithmetic of this step for spectra on a grid.
   *
   * @throws SettingException if the step makes no sense there; the message says what to change
   */
  Transform prepare(Grid input, Learned learned);
}
