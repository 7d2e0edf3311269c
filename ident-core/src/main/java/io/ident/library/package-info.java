/** Libraries: labelled spectra, sorted into groups. Uses spectra only. */
@NullMarked
package io.ident.library;

import org.jspecify.annotations.NullMarked;
