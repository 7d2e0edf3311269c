/**
 * The conformity test: is this batch of one product like the good ones, at every point? Start at
 * {@link io.ident.conformity.ConformityMethod#of}. Uses only the core.
 */
@NullMarked
package io.ident.conformity;

import org.jspecify.annotations.NullMarked;
