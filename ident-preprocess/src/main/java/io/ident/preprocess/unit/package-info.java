/** Steps that convert the y unit. Not exported. */
@NullMarked
package io.ident.preprocess.unit;

import org.jspecify.annotations.NullMarked;
