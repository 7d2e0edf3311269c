/**
 * The built-in tracers: bands, chemical maps, concentrations, calibrations, noise, peaks, identity.
 */
@NullMarked
package io.ident.series.trace;

import org.jspecify.annotations.NullMarked;
