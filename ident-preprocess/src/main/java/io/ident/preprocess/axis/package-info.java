/** Steps that change which points a spectrum has. Not exported. */
@NullMarked
package io.ident.preprocess.axis;

import org.jspecify.annotations.NullMarked;
