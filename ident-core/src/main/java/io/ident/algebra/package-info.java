/** Decompositions of sets of spectra, on EJML, whose types go no further. Internal. */
@NullMarked
package io.ident.algebra;

import org.jspecify.annotations.NullMarked;
