/** Factor analysis, evolving factor analysis and curve resolution of series and maps. */
@NullMarked
package io.ident.series.factor;

import org.jspecify.annotations.NullMarked;
