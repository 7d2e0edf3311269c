/** The step that joins regions end to end, and its installation. Internal. */
@NullMarked
package io.ident.cluster.join;

import org.jspecify.annotations.NullMarked;
