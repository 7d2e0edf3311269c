package io.ident.index;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.function.IntPredicate;

/** The nearest references of a sample and all that pass, of those that are admitted. */
public final class Shortlist {
  private final Thresholds thresholds;
  private final Nearest nearest;
  private final List<Neighbour> passing = new ArrayList<>();

  private Shortlist(int listed, Thresholds thresholds) {
    this.thresholds = thresholds;
    this.nearest = new Nearest(Math.min(listed, thresholds.count()));
  }

  /** Picks from the distances to all references. */
  public static Shortlist scan(
      double[] distances, int listed, Thresholds thresholds, IntPredicate admitted) {
    var shortlist = new Shortlist(listed, thresholds);
    for (int i = 0; i < distances.length; i++) {
      if (distances[i] <= shortlist.limitOf(i) && admitted.test(i)) {
        shortlist.offer(i, distances[i]);
      }
    }
    return shortlist;
  }

  /** Gives what {@link #scan} does, but computes only the distances that could change it. */
  public static Shortlist search(
      Probe probe, int listed, Thresholds thresholds, IntPredicate admitted) {
    var shortlist = new Shortlist(listed, thresholds);
    float[] keys = probe.keys();
    int count = thresholds.count();
    // The likeliest come first, as their distances rule out most of the others.
    var measured = new BitSet(count);
    int[] likeliest = smallest(keys, count, listed, admitted);
    double[] distances = probe.distances(likeliest);
    for (int i = 0; i < likeliest.length; i++) {
      measured.set(likeliest[i]);
      shortlist.offer(likeliest[i], distances[i]);
    }
    double highestKey = probe.keyAt(shortlist.limitOfAll());
    for (int i = next(keys, 0, count, highestKey);
        i < count;
        i = next(keys, i + 1, count, highestKey)) {
      if (!measured.get(i) && admitted.test(i) && !probe.isBeyond(i, shortlist.limitOf(i))) {
        shortlist.offer(i, probe.distance(i));
        highestKey = probe.keyAt(shortlist.limitOfAll());
      }
    }
    return shortlist;
  }

  private static int[] smallest(float[] keys, int count, int most, IntPredicate admitted) {
    var smallest = new Nearest(Math.min(most, count));
    for (int i = 0; i < count; i = next(keys, i + 1, count, smallest.limit())) {
      if (admitted.test(i)) {
        smallest.offer(i, keys[i]);
      }
    }
    return smallest.references();
  }

  /** Skips the keys over a limit. Apart from its callers, this compiles to a tight loop. */
  private static int next(float[] keys, int from, int count, double limit) {
    float highest = Math.nextUp((float) limit);
    for (int i = from; i < count; i++) {
      if (keys[i] <= highest) {
        return i;
      }
    }
    return count;
  }

  private double limitOf(int reference) {
    return Math.max(nearest.limit(), thresholds.of(reference));
  }

  private double limitOfAll() {
    return Math.max(nearest.limit(), thresholds.highest());
  }

  private void offer(int reference, double distance) {
    nearest.offer(reference, distance);
    if (distance < thresholds.of(reference)) {
      passing.add(new Neighbour(reference, distance));
    }
  }

  /** Returns the nearest, as many as are listed, in order. */
  public List<Neighbour> nearest() {
    return nearest.neighbours();
  }

  /** Returns those that are nearer than their thresholds, in order. */
  public List<Neighbour> passing() {
    List<Neighbour> sorted = new ArrayList<>(passing);
    Collections.sort(sorted);
    return sorted;
  }
}
