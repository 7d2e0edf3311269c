package io.ident.benchmarks;

import io.ident.design.Design;
import io.ident.design.MethodDesigner;
import io.ident.identity.ReportDepth;
import io.ident.library.Library;
import io.ident.simulation.SimulatedMaterial;
import io.ident.simulation.Simulator;
import io.ident.simulation.Technique;
import io.ident.validation.Validation;
import java.util.ArrayList;
import java.util.List;

/**
 * Designs a method for 500 simulated groups of 10 originals of 2,048 points, a fifth of them
 * look-alikes, and sets its own estimates beside its results on a new batch and on 100 foreign
 * materials.
 */
public final class DesignScale {
  private static final int GROUPS = 500;
  private static final int FOREIGN = 100;

  private DesignScale() {}

  public static void main(String[] arguments) {
    Simulator simulator = Simulator.of(Technique.NIR, 1).withPoints(2048);
    List<SimulatedMaterial> materials = new ArrayList<>();
    for (int i = 0; i < GROUPS + FOREIGN; i++) {
      String name = "Material " + i;
      materials.add(
          i % 5 == 4
              ? materials.get(i % GROUPS - 1).lookAlike(name, 0.05)
              : simulator.material(name));
    }
    Library library =
        Library.of(
            materials.stream()
                .limit(GROUPS)
                .flatMap(each -> each.originals(5, 2).stream())
                .toList());
    long start = System.nanoTime();
    Design design = MethodDesigner.of(library).run();
    System.out.println(
        design + "\n\nDesigned in " + Math.round((System.nanoTime() - start) / 1e9) + " s.\n");
    System.out.println(
        Validation.external(
                design.method(), materials.stream().map(each -> each.measure(6, 1)).toList())
            .report(ReportDepth.SUMMARY));
  }
}
