/** Two-dimensional correlation of a series with itself or with another. */
@NullMarked
package io.ident.series.correlation;

import org.jspecify.annotations.NullMarked;
