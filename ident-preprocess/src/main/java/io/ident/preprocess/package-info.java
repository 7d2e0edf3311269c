/** The preprocessing steps' public face, {@link io.ident.preprocess.Steps}. Uses core only. */
@NullMarked
package io.ident.preprocess;

import org.jspecify.annotations.NullMarked;
