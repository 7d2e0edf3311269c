/** JMH benchmarks, comparisons with peers, and accuracy runs. May use every module. */
@NullMarked
package io.ident.benchmarks;

import org.jspecify.annotations.NullMarked;
