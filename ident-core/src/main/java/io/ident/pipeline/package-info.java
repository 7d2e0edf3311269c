/**
 * Preprocessing pipelines, and the contract that a step fulfils. The steps themselves are in the
 * module {@code io.ident.preprocess}, or come from third parties.
 */
@NullMarked
package io.ident.pipeline;

import org.jspecify.annotations.NullMarked;
