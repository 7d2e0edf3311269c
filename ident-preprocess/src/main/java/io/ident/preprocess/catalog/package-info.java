/** Makes the built-in steps known to text forms. Not exported. */
@NullMarked
package io.ident.preprocess.catalog;

import org.jspecify.annotations.NullMarked;
