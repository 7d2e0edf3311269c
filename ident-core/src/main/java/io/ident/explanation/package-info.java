/** Where on the axis a sample differs from a group, or two groups from each other. Uses levels. */
@NullMarked
package io.ident.explanation;

import org.jspecify.annotations.NullMarked;
