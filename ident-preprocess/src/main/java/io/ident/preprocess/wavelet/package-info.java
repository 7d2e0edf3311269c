/** The steps on Mallat's pyramid. {@link io.ident.preprocess.Steps} makes them. */
@NullMarked
package io.ident.preprocess.wavelet;

import org.jspecify.annotations.NullMarked;
