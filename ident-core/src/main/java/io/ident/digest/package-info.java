/** The one hash that all our files use. Uses nothing of ours. Internal. */
@NullMarked
package io.ident.digest;

import org.jspecify.annotations.NullMarked;
