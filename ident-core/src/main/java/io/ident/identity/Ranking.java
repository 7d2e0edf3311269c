package io.ident.identity;

import io.ident.spectrum.Spectrum;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;

/**
 * What a verdict needs to know of one level, each list by ascending distance.
 *
 * @param nearest the first hits, as many as are to be listed
 * @param passing all hits that pass
 * @param expected the hits of the expected groups
 */
record Ranking(List<Hit> nearest, List<Hit> passing, List<Hit> expected) {
  static final Ranking EMPTY = new Ranking(List.of(), List.of(), List.of());

  /** Ranks those of a level's groups that are {@code admitted}. */
  static Ranking of(
      Level level, Spectrum sample, int listed, Set<String> expected, Predicate<String> admitted) {
    double[] distances = level.distances(sample);
    Comparator<Integer> order =
        Comparator.<Integer>comparingDouble(i -> distances[i])
            .thenComparing(Comparator.naturalOrder());
    // The furthest of the nearest is on top, so most groups cost one comparison.
    var nearest = new PriorityQueue<>(order.reversed());
    List<Integer> passing = new ArrayList<>();
    List<Integer> wanted = new ArrayList<>();
    for (int i = 0; i < distances.length; i++) {
      GroupStatistics group = level.statistics().get(i);
      if (!admitted.test(group.group().name())) {
        continue;
      }
      if (nearest.size() < listed || distances[i] < distances[nearest.element()]) {
        nearest.add(i);
        if (nearest.size() > listed) {
          nearest.remove();
        }
      }
      if (distances[i] < group.threshold().orElse(0)) {
        passing.add(i);
      }
      if (expected.contains(group.group().name())) {
        wanted.add(i);
      }
    }
    Function<Collection<Integer>, List<Hit>> hits =
        indices -> indices.stream().sorted(order).map(i -> level.hit(i, distances[i])).toList();
    return new Ranking(hits.apply(nearest), hits.apply(passing), hits.apply(wanted));
  }

  /** Ranks the hits of several levels together. */
  static Ranking merge(List<Ranking> parts, int listed, Comparator<Hit> order) {
    BiFunction<Function<Ranking, List<Hit>>, Integer, List<Hit>> merged =
        (list, most) ->
            parts.stream()
                .flatMap(part -> list.apply(part).stream())
                .sorted(order)
                .limit(most)
                .toList();
    return new Ranking(
        merged.apply(Ranking::nearest, listed),
        merged.apply(Ranking::passing, Integer.MAX_VALUE),
        merged.apply(Ranking::expected, Integer.MAX_VALUE));
  }

  /** Tells whether the first hit passes, and no other. */
  boolean isUnique() {
    return passing.size() == 1 && nearest.get(0).passes();
  }

  /** Returns the nearest expected group that passes, or else the nearest. */
  Optional<Hit> bestExpected() {
    return expected.stream()
        .filter(Hit::passes)
        .findFirst()
        .or(() -> expected.stream().findFirst());
  }
}
