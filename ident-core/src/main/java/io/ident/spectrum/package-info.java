/** Spectra, their axes, units and regions, and resampling. Uses nothing of the analysis. */
@NullMarked
package io.ident.spectrum;

import org.jspecify.annotations.NullMarked;
