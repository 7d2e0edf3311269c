/** Peak tables, and matching one against the peaks that a material should have. */
@NullMarked
package io.ident.preprocess.peak;

import org.jspecify.annotations.NullMarked;
