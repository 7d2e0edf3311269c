/** The published methods on arrays: searches in rounds, their optimisers, and PLS1. */
@NullMarked
package io.ident.mixture.rounds;

import org.jspecify.annotations.NullMarked;
