/**
 * The contract of a search that divides a library by itself, such as the cluster tree of {@code
 * io.ident.cluster}. Uses spectra and text forms, and knows nothing of verdicts.
 */
@NullMarked
package io.ident.search;

import org.jspecify.annotations.NullMarked;
