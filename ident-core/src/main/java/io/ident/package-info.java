/** What every part of Ident shares: the exceptions, and how long work is run. Uses only the JDK. */
@NullMarked
package io.ident;

import org.jspecify.annotations.NullMarked;
