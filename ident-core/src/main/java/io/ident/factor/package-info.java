/**
 * Factor models of processed spectra, and advice on which factors to give the metric {@code
 * factor-scores}. Uses spectra and the decompositions, and knows nothing of metrics.
 */
@NullMarked
package io.ident.factor;

import org.jspecify.annotations.NullMarked;
