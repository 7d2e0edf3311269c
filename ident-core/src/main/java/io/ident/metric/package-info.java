/**
 * Metrics: how far a processed spectrum is from each reference. Uses spectra, text forms and the
 * kernels, and knows nothing of thresholds or verdicts.
 */
@NullMarked
package io.ident.metric;

import org.jspecify.annotations.NullMarked;
