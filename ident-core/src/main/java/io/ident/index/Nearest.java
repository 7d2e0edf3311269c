package io.ident.index;

import java.util.Collection;
import java.util.Collections;
import java.util.PriorityQueue;

/** Keeps the first few of the neighbours that it is offered, in whatever order they come. */
final class Nearest {
  private final int most;
  // The furthest is on top.
  private final PriorityQueue<Neighbour> kept = new PriorityQueue<>(Collections.reverseOrder());
  private double limit = Double.POSITIVE_INFINITY;

  Nearest(int most) {
    this.most = most;
  }

  /** Returns the distance beyond which no offer is taken any more. */
  double limit() {
    return limit;
  }

  void offer(int reference, double distance) {
    if (distance <= limit) {
      kept.add(new Neighbour(reference, distance));
      if (kept.size() > most) {
        kept.remove();
      }
      if (kept.size() == most) {
        limit = kept.element().distance();
      }
    }
  }

  /** Returns those kept, in no order. */
  Collection<Neighbour> neighbours() {
    return kept;
  }
}
