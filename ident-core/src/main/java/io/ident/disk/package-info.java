/** Writing files so that nothing is lost, and saying why the disk refused. Internal. */
@NullMarked
package io.ident.disk;

import org.jspecify.annotations.NullMarked;
