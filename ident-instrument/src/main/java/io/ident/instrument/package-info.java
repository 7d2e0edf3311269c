/**
 * Measuring with spectrometers. Applications use {@link io.ident.instrument.Instrument}; vendors
 * implement {@link io.ident.instrument.Driver} and {@link io.ident.instrument.Device}. Knows none
 * of the drivers in its sub-packages.
 */
@NullMarked
package io.ident.instrument;

import org.jspecify.annotations.NullMarked;
