/**
 * Thresholds from left-out batches and materials, for the rule and for automatic design. Internal.
 */
@NullMarked
package io.ident.holdout;

import org.jspecify.annotations.NullMarked;
