/** How much of the heap is left. Uses nothing of ours. Internal. */
@NullMarked
package io.ident.memory;

import org.jspecify.annotations.NullMarked;
