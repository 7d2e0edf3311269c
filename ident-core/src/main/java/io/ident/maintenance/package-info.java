/**
 * Changing the library of a method in use, on the record. Uses the public face of the identity
 * test.
 */
@NullMarked
package io.ident.maintenance;

import org.jspecify.annotations.NullMarked;
