/**
 * Which substances of a library of pure templates a spectrum holds. Start with {@link
 * io.ident.mixture.MixtureAnalysis}. It uses core and the preprocessing steps.
 */
@NullMarked
package io.ident.mixture;

import org.jspecify.annotations.NullMarked;
