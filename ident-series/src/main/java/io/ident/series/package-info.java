/**
 * Series and maps: their positions, editing, traces and files. The analyses are in the packages
 * below. Files of spectra are read by the caller, so nothing here depends on a format.
 */
@NullMarked
package io.ident.series;

import org.jspecify.annotations.NullMarked;
