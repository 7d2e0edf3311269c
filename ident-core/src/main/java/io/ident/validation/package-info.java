/**
 * Evidence that a method passes what it should and refuses what it should: external validation,
 * cross-validation and selectivity. Uses the public face of the identity test.
 */
@NullMarked
package io.ident.validation;

import org.jspecify.annotations.NullMarked;
