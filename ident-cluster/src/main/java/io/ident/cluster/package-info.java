/**
 * Agglomerative cluster analysis of unlabelled spectra. Start at {@link
 * io.ident.cluster.ClusterAnalysis#of}. Uses only the core.
 */
@NullMarked
package io.ident.cluster;

import org.jspecify.annotations.NullMarked;
