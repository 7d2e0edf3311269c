/** The speed benchmarks, and the command that runs them beside the peers on the same data. */
@NullMarked
package io.ident.benchmarks.speed;

import org.jspecify.annotations.NullMarked;
