/** Non-negative least squares on plain arrays. It uses only core's kernels. */
@NullMarked
package io.ident.mixture.solver;

import org.jspecify.annotations.NullMarked;
