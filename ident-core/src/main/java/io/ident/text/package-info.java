/**
 * Text forms: {@code name(arguments)}, the one spelling of a step, metric or threshold rule on the
 * command line, in reports and in method files. Needed only to write a step or metric of your own.
 */
@NullMarked
package io.ident.text;

import org.jspecify.annotations.NullMarked;
