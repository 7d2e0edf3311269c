package io.ident.preprocess.peak;

/**
 * One local maximum.
 *
 * @param position x at the vertex of the parabola through the highest point and its neighbours, or
 *     the middle of a flat top
 * @param height y there
 * @param width the full width, in x, at half the prominence below the highest point
 * @param prominence how far the highest point rises over the higher of the two lowest points that
 *     part it from higher ground, or from the ends of its segment
 */
public record Peak(double position, double height, double width, double prominence) {}
