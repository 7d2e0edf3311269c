package io.ident.maintenance;

import static io.ident.testing.Plane.at;
import static io.ident.testing.Plane.group;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.ident.identity.IdentityMethod;
import io.ident.identity.SubLibrary;
import io.ident.identity.ThresholdRule;
import io.ident.testing.Plane;
import java.util.List;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;

class RevisionTest {
  private static final IdentityMethod METHOD =
      Plane.plan(group("A", 0, -1, 1), group("B", 0, 7, 9), group("C", 90, -1, 1, -2, 2, 0, 60))
          .withThreshold(ThresholdRule.maxHit(0.5))
          .withThreshold("A", ThresholdRule.fixed(2))
          .withSubLibrary(SubLibrary.of("only A", "A").withThreshold("A", ThresholdRule.fixed(3)))
          .withClass("first", "A", "C")
          .calibrate();

  @Test
  void anAddedSpectrumMovesAThresholdAndBringsAConfusion() {
    RevisedMethod revised =
        Revision.of(METHOD)
            .adding(List.of(at(0, 20).withGroup("B"), at(0, -4).withGroup("B")))
            .calibrate();
    assertThat(revised.movedThresholds())
        .containsExactly(
            new RevisedMethod.MovedThreshold(
                "main",
                "B",
                OptionalDouble.of(1 + 0.5 * Math.sqrt(2)),
                OptionalDouble.of(12 + 0.5 * Math.sqrt(290 / 3.0))));
    assertThat(revised.newConfusions())
        .map(each -> each.group() + each.nearest().group())
        .containsExactly("AB", "BA");
    assertThat(revised.groupsToValidate()).containsExactly("A", "B");
    assertThat(revised.toString())
        .contains(
            "added 2 originals",
            "New confusion: 'A' can be taken for B",
            "Validate again: 'A', 'B'");
    assertThat(METHOD.library().originals()).hasSize(10);
  }

  @Test
  void renamingCarriesEverythingOverAndNeedsNoValidation() {
    RevisedMethod revised = Revision.of(METHOD).renaming("A", "X").renaming("X", "Y").calibrate();
    assertThat(revised.movedThresholds()).isEmpty();
    assertThat(revised.groupsToValidate()).isEmpty();
    assertThat(revised.method().level("only A").statistics().get(0).threshold()).hasValue(3);
    assertThat(revised.method().plan().classes()).containsEntry("first", List.of("Y", "C"));
    assertThat(revised.method().identify(at(0, 0)).group()).contains("Y");
  }

  @Test
  void outliersAndGroupsGoOnRequestAndOnTheRecord() {
    RevisedMethod revised =
        Revision.of(METHOD).removingOutliers().removingGroup("A", "no longer bought").calibrate();
    assertThat(revised.method().plan().notes())
        .containsExactly("removed 'C 6' from 'C': outlier", "removed group 'A': no longer bought");
    assertThat(revised.method().levels()).hasSize(1);
    assertThat(revised.groupsToValidate()).containsExactly("C");
  }

  @Test
  void theLookAlikeOfARemovedGroupNeedsValidating() {
    RevisedMethod revised =
        Revision.of(Plane.line(2, 0, 1, 20).calibrate()).removingGroup("B", "gone").calibrate();
    assertThat(revised.movedThresholds()).isEmpty();
    assertThat(revised.groupsToValidate()).containsExactly("A");
  }

  @Test
  void aShiftedReferenceUnderAFixedThresholdNeedsValidating() {
    assertThat(Revision.of(METHOD).removingSpectrum("A 1", "wet").calibrate().groupsToValidate())
        .containsExactly("A");
  }

  @Test
  void slipsAreRefused() {
    Revision revision = Revision.of(METHOD);
    assertThatThrownBy(() -> revision.removingSpectrum("B 3", ""))
        .hasMessageContaining("unknown original 'B 3'");
    assertThatThrownBy(() -> revision.renaming("A", "B")).hasMessageContaining("taken");
    assertThatThrownBy(() -> revision.adding(group("D", 0, 7)))
        .hasMessageContaining("in the library already, as 'B 1'");
    assertThatThrownBy(() -> revision.adding(group("B", 0, 8)).removingSpectrum("B 1", ""))
        .hasMessageContaining("2 originals are named");
  }
}
