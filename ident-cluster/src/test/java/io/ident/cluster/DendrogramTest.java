package io.ident.cluster;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.ident.SettingException;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.concurrent.FutureTask;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class DendrogramTest {
  private static final DistanceMatrix FIVE =
      DistanceMatrix.of(
          List.of("A", "B", "C", "D", "E"),
          44.0,
          11.0,
          101.6,
          118.3,
          54.4,
          68.1,
          92.1,
          97.4,
          115.9,
          21.2);

  private static DistanceMatrix matrix(int count, IntBinaryOperator distance) {
    return DistanceMatrix.of(
        Collections.nCopies(count, ""),
        IntStream.range(0, count)
            .flatMap(i -> IntStream.range(i + 1, count).map(j -> distance.applyAsInt(i, j)))
            .asDoubleStream()
            .toArray());
  }

  @Test
  void fiveSpectraMergeAsPublished() {
    List<Merge> merges = FIVE.link(Linkage.WPGMA).merges();
    assertThat(merges)
        .extracting(each -> List.of(each.first(), each.second(), each.size()))
        .containsExactly(List.of(0, 2, 2), List.of(3, 4, 2), List.of(1, 5, 3), List.of(6, 7, 5));
    assertThat(merges.stream().mapToDouble(Merge::level).toArray())
        .containsExactly(new double[] {11.0, 21.2, 49.2, 94.2}, within(1e-12));
  }

  @Test
  void theTreeIsWrittenAsTextTableAndNewick() {
    Dendrogram tree = DistanceMatrix.of(List.of("A", "B", "C"), 38, 19, 20).link(Linkage.COMPLETE);
    assertThat(tree.newick(LeafLabel.NAME)).isEqualTo("(B:38,(A:19,C:19):19);");
    assertThat(tree.newick(LeafLabel.NUMBER)).isEqualTo("(2:38,(1:19,3:19):19);");
    assertThat(tree.newick(LeafLabel.NONE)).isEqualTo("(:38,(:19,:19):19);");
    assertThat(tree.table().lines().map(line -> line.strip().replaceAll(" +", " ")))
        .containsExactly("cluster first second level size", "3 0 2 19 2", "4 1 3 38 3");
    assertThat(tree.toString().lines())
        .containsExactly(
            "B " + "─".repeat(39) + "┐",
            "A " + "─".repeat(20) + "┬" + "─".repeat(18) + "┘  38",
            "C " + "─".repeat(20) + "┘" + " ".repeat(21) + "19");
  }

  @Test
  void aMergeUnderTheOneBeforeIsDrawnAndMarked() {
    Dendrogram tree = matrix(3, (i, j) -> 4).link(Linkage.MEDIAN_UNSQUARED);
    assertThat(tree.merges()).containsExactly(new Merge(0, 1, 4, 2), new Merge(2, 3, 3, 3));
    assertThat(tree.newick(LeafLabel.NUMBER)).isEqualTo("(3:3,(1:4,2:4):-1);");
    assertThat(tree.toString()).contains("┴────────┐  3 (under a merge within it)");
    assertThat(tree.cutAt(3.5).classes()).hasSize(3);
  }

  @Test
  void namesStayText() {
    Dendrogram tree = DistanceMatrix.of(List.of("it's (a):1;\n", "乳糖_2"), 1).link(Linkage.SINGLE);
    assertThat(tree.newick(LeafLabel.NAME)).isEqualTo("('it''s (a):1;\\n':1,'乳糖_2':1);");
    assertThat(tree.toString().lines()).hasSize(2);
  }

  @Test
  void aDiagnosisGivesMembersLevelsAndTraces() {
    Dendrogram tree = FIVE.link(Linkage.WPGMA);
    assertThat(tree.cut(3).classes())
        .containsExactly(
            new Diagnosis.Cluster(1, List.of(0, 2), OptionalDouble.of(11)),
            new Diagnosis.Cluster(2, List.of(1), OptionalDouble.empty()),
            new Diagnosis.Cluster(3, List.of(3, 4), OptionalDouble.of(21.2)));
    assertThat(tree.cutAt(21.2).classes()).isEqualTo(tree.cut(3).classes());
    assertThat(tree.cut(3).traceWithLargestAsZero()).containsExactly(0, 2, 0, 3, 3);
    assertThat(tree.cut(1).trace()).containsOnly(1);
    assertThatThrownBy(() -> tree.cut(6)).hasMessageContaining("1 to 5 classes");
    assertThatThrownBy(() -> tree.cutAt(Double.NaN)).isInstanceOf(SettingException.class);
  }

  @Test
  void aLongChainNeedsNoDeepStack() throws Exception {
    int count = 2000;
    // Ever smaller steps make the chain of neighbours, and the tree, as long as the list.
    DistanceMatrix line =
        matrix(count, (i, j) -> (count - i) * (count - i) - (count - j) * (count - j));
    var task =
        new FutureTask<>(
            () -> {
              Dendrogram tree = line.link(Linkage.SINGLE);
              return List.of(tree.newick(LeafLabel.NONE), tree.toString(), tree.cut(2).toString());
            });
    new Thread(null, task, "small stack", 1 << 16).start();
    assertThat(task.get().get(0)).endsWith("):2);").hasSizeGreaterThan(8 * count);
    assertThat(task.get().get(1)).hasLineCount(count);
    assertThat(task.get().get(2)).contains("class 2: 1999 spectra");
  }

  /** Replays the merges on a full matrix: each must be of a nearest pair, ties or not. */
  @Property(seed = "3", tries = 300)
  void amongTiesEveryMergeIsOfANearestPair(
      @ForAll Linkage linkage, @ForAll @IntRange(min = 2, max = 30) int count, @ForAll long seed) {
    var random = new Random(seed);
    DistanceMatrix matrix = matrix(count, (i, j) -> random.nextInt(4));
    double power = linkage.squares() ? 2 : 1;
    double[][] full = new double[2 * count][2 * count];
    Map<Integer, Integer> sizes = new HashMap<>();
    for (int i = 0; i < count; i++) {
      sizes.put(i, 1);
      for (int j = 0; j < count; j++) {
        full[i][j] = Math.pow(matrix.distance(i, j), power);
      }
    }
    List<Merge> merges = matrix.link(linkage).merges();
    assertThat(merges).hasSize(count - 1).isEqualTo(matrix.link(linkage).merges());
    int union = count;
    for (Merge merge : merges) {
      double least =
          sizes.keySet().stream()
              .flatMap(i -> sizes.keySet().stream().filter(j -> j < i).map(j -> full[i][j]))
              .min(Double::compare)
              .orElseThrow();
      int p = merge.first();
      int q = merge.second();
      assertThat(full[p][q])
          .isCloseTo(least, within(1e-12))
          .isCloseTo(Math.pow(merge.level(), power), within(1e-12));
      int np = sizes.remove(p);
      int nq = sizes.remove(q);
      for (int i : sizes.keySet()) {
        full[i][union] = linkage.update(full[p][i], full[q][i], full[p][q], np, nq, sizes.get(i));
        full[union][i] = full[i][union];
      }
      sizes.put(union++, np + nq);
    }
  }

  @Test
  void tripletsAndOverlappingRectanglesCountEachPairOnce() {
    DistanceMatrix matrix = matrix(6, (i, j) -> 10 * (i + 1) + j + 1);
    DistanceHistogram triplets = matrix.histogram(PairSelection.triplets()).withWidth(10);
    assertThat(triplets.mean()).isEqualTo((12 + 13 + 23 + 45 + 46 + 56) / 6.0);
    assertThat(triplets.edges()).containsExactly(10, 20, 30, 40, 50, 60);
    assertThat(triplets.counts()).containsExactly(2, 1, 0, 2, 1);
    assertThat(matrix.histogram(PairSelection.rectangle(1, 3, 2, 4)).mean())
        .isEqualTo((12 + 13 + 14 + 23 + 24 + 34) / 6.0);
    DistanceHistogram single = matrix.histogram(PairSelection.triangle(1, 2));
    assertThat(single.counts()).containsExactly(1);
    assertThat(single.deviation()).isEmpty();
  }

  @Test
  void whatMakesNoSenseIsRefused() {
    assertThatThrownBy(() -> FIVE.histogram(PairSelection.pairs()))
        .hasMessageContaining("5 spectra do not divide into pairs");
    assertThatThrownBy(() -> FIVE.histogram(PairSelection.triangle(2, 6)))
        .hasMessageContaining("reaches past");
    assertThatThrownBy(() -> PairSelection.parse("triangle(0..2)")).hasMessageContaining("from 1");
    assertThatThrownBy(() -> PairSelection.triangle(2, 2)).hasMessageContaining("no pair");
    assertThatThrownBy(() -> FIVE.histogram(PairSelection.all()).withWidth(1e-9))
        .hasMessageContaining("at most 10000");
    assertThatThrownBy(() -> Linkage.parse("average")).hasMessageContaining("upgma");
    assertThatThrownBy(() -> DistanceMatrix.of(List.of("a", "b"), Double.NaN))
        .hasMessageContaining("'a' and 'b' is NaN");
    assertThatThrownBy(() -> DistanceMatrix.of(List.of("a", "b"), 1, 2))
        .hasMessageContaining("not 2");
  }
}
