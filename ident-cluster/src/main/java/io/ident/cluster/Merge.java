package io.ident.cluster;

/**
 * One step of a clustering, as a row of SciPy's linkage matrix. The n spectra are the clusters 0 to
 * n - 1, and step k, counted from 0, makes the cluster n + k.
 *
 * @param first the lower number of the two clusters
 * @param second the higher
 * @param level the distance between them
 * @param size the number of spectra in their union
 */
public record Merge(int first, int second, double level, int size) {}
