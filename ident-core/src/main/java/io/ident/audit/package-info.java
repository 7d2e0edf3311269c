/** The hash-chained log of results. Uses spectra, verdicts and our JSON. */
@NullMarked
package io.ident.audit;

import org.jspecify.annotations.NullMarked;
