/** Simulated spectra, for demonstrations, tests and benchmarks. Uses core only. */
@NullMarked
package io.ident.simulation;

import org.jspecify.annotations.NullMarked;
