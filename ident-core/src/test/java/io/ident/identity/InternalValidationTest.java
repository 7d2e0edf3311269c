package io.ident.identity;

import static io.ident.identity.InternalValidation.Outcome.CONFUSABLE;
import static io.ident.identity.InternalValidation.Outcome.NOT_IDENTIFIED;
import static io.ident.identity.InternalValidation.Outcome.UNIQUE;
import static io.ident.identity.ThresholdRule.fixed;
import static io.ident.testing.Plane.group;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.ident.Execution;
import io.ident.identity.InternalValidation.Proposal;
import io.ident.identity.InternalValidation.Scope;
import io.ident.testing.Plane;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class InternalValidationTest {
  /**
   * Under a threshold of 2: the chain A-B-C, the pair D-E, F alone, and two of G's three far out.
   */
  private static final IdentityPlan PLAN =
      Plane.plan(
              group("A", 0, 0),
              group("B", 1.5, 0),
              group("C", 3, 0),
              group("D", 20, 0),
              group("E", 21, 0),
              group("F", 40, 0),
              group("G", 60, -5, 0, 5))
          .withThreshold(fixed(2));

  private static List<Integer> counts(InternalValidation validation) {
    return Stream.of(UNIQUE, CONFUSABLE, NOT_IDENTIFIED).map(validation::count).toList();
  }

  @Test
  void eachOriginalIsCountedOnceAndConnectedConfusionsAreProposed() {
    InternalValidation validation = PLAN.calibrate().validate();
    assertThat(counts(validation)).containsExactly(2, 5, 2);
    assertThat(validation.passed()).isFalse();
    assertThat(validation.confusions())
        .map(each -> each.group() + each.nearest().group() + each.nearest().distance())
        .containsExactly("AB1.5", "BA1.5", "BC1.5", "CB1.5", "DE1.0", "ED1.0");
    assertThat(validation.proposals())
        .containsExactly(
            new Proposal("main", List.of("A", "B", "C")), new Proposal("main", List.of("D", "E")));
  }

  @Test
  void groupsOfOneClassAreNotConfused() {
    InternalValidation validation = PLAN.withClass("pair", "D", "E").calibrate().validate();
    assertThat(counts(validation)).containsExactly(4, 3, 2);
    assertThat(validation.proposals()).hasSize(1);
  }

  @Test
  void proposalsNestUntilNothingIsConfused() {
    IdentityMethod second =
        PLAN.calibrate()
            .validate()
            .proposedPlan(level -> level.withThreshold(fixed(1.2)))
            .calibrate();
    assertThat(second.validate().proposals())
        .containsExactly(new Proposal("look-alikes-2", List.of("D", "E")));
    IdentityMethod third =
        second.validate().proposedPlan(level -> level.withThreshold(fixed(0.4))).calibrate();
    assertThat(counts(third.validate())).containsExactly(7, 0, 2);

    assertThat(counts(third.validate(Scope.all().withLevel("main"), Execution.allCores())))
        .containsExactly(2, 5, 2);
    assertThat(counts(third.validate(Scope.all().withLevel("look-alikes-2"), Execution.allCores())))
        .containsExactly(0, 2, 0);
    assertThat(
            third
                .validate(Scope.all().withGroups(List.of("A", "F")), Execution.allCores())
                .passed())
        .isTrue();
    assertThatThrownBy(
            () ->
                third.validate(
                    Scope.all().withLevel("look-alikes-2").withGroups(List.of("A")),
                    Execution.allCores()))
        .hasMessageContaining("unknown group 'A'");
  }

  @Test
  void aProposalThatCutsAcrossASubLibraryTakesItIn() {
    IdentityPlan plan =
        PLAN.withSubLibrary(SubLibrary.of("old", "C", "F"))
            .calibrate()
            .validate()
            .proposedPlan(level -> level);
    assertThat(plan.calibrate().level("look-alikes-1").groups())
        .containsExactly("A", "B", "C", "F");
    assertThat(plan.subLibraries().get(0).subLibraries())
        .map(SubLibrary::name)
        .containsExactly("old");
  }

  @Test
  void eachDepthAddsToTheOneBefore() {
    InternalValidation validation = PLAN.calibrate().validate();
    String summary = validation.report(ReportDepth.SUMMARY);
    assertThat(summary)
        .isEqualTo(
            "Internal validation of 9 originals: 2 uniquely identified, 5 confusable, 2 not identified");
    assertThat(validation.toString())
        .startsWith(summary)
        .contains("Proposed sub-library below 'main': 'D', 'E'")
        .doesNotContain("G 1");
    assertThat(validation.report(ReportDepth.DETAILED))
        .startsWith(validation.toString())
        .contains("G (5.000 >= 2.000)", "A (1.500 < 2.000), C (1.500 < 2.000)");
  }
}
