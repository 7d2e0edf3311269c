/**
 * The identity test. An {@link io.ident.identity.IdentityPlan} holds a library and settings;
 * calibrating it gives an {@link io.ident.identity.IdentityMethod}, which judges samples and is
 * stored in a method file. Uses libraries, pipelines, metrics and searches.
 */
@NullMarked
package io.ident.identity;

import org.jspecify.annotations.NullMarked;
