/**
 * Tells from spectra of standards whether an instrument is still fit for the libraries that were
 * made on it. Uses core and the peak tables, and no instrument: the spectra may come from files.
 */
@NullMarked
package io.ident.instrument.check;

import org.jspecify.annotations.NullMarked;
