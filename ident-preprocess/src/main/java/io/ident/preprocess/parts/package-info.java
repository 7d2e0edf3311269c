/** What the steps are built from. Not exported. */
@NullMarked
package io.ident.preprocess.parts;

import org.jspecify.annotations.NullMarked;
