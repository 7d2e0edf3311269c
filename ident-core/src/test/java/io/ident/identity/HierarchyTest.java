package io.ident.identity;

import static io.ident.identity.ThresholdRule.fixed;
import static io.ident.testing.Plane.at;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.ident.SettingException;
import io.ident.metric.Metrics;
import io.ident.spectrum.Spectrum;
import io.ident.testing.Plane;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class HierarchyTest {
  /**
   * A 0, B 1, C 6, D 30 and E 44, under thresholds of 10, then 2 for A to C, then 0.4 for A and B.
   */
  private static final IdentityPlan PLAN =
      Plane.line(10, 0, 1, 6, 30, 44)
          .withSubLibrary(
              SubLibrary.of("sugars", "A", "B", "C")
                  .withThreshold(fixed(2))
                  .withSubLibrary(SubLibrary.of("lactoses", "A", "B").withThreshold(fixed(0.4))))
          .withSubLibrary(SubLibrary.of("strict", "D").withThreshold(fixed(1)));

  private static final IdentityMethod METHOD = PLAN.calibrate();

  @Test
  void theSearchDescendsThreeLevelsAndKeepsTheHitsOfEach() {
    IdentityResult result = METHOD.identify(at(0.75, 0));
    assertThat(result.group()).contains("B");
    assertThat(result.way())
        .map(
            stage ->
                stage.depth()
                    + " "
                    + stage.level()
                    + " "
                    + stage.hits().size()
                    + " "
                    + stage.hits().get(0))
        .containsExactly(
            "0 main 5 B (0.2500 < 10.00)",
            "1 sugars 3 B (0.2500 < 2.000)",
            "2 lactoses 2 B (0.2500 < 0.4000)");
    assertThat(result.toString()).contains("level 2: lactoses");
  }

  @ParameterizedTest
  @CsvSource({
    "6,   ,  IDENTIFIED,     sugars",
    "0.5, ,  NOT_IDENTIFIED, lactoses",
    "25,  ,  IDENTIFIED,     main",
    "37,  ,  NOT_UNIQUE,     main", // D and E are in no one sub-library
    "99,  ,  NOT_IDENTIFIED, main",
    "0.1, A, IDENTICAL,      lactoses",
    "0.1, B, NOT_IDENTICAL,  lactoses",
    "0.1, C, NOT_IDENTICAL,  lactoses", // C passed at the main level
    "0.1, E, NOT_IDENTICAL,  lactoses"
  })
  void theDeepestLevelDecides(double position, String expected, Verdict verdict, String level) {
    IdentityResult result =
        METHOD.judge(
            at(position, 0), expected == null ? Expectation.none() : Expectation.group(expected));
    assertThat(result.verdict()).isEqualTo(verdict);
    assertThat(result.level()).isEqualTo(level);
    assertThat(result.expectedHit().map(Hit::group)).isEqualTo(Optional.ofNullable(expected));
  }

  @Test
  void alwaysLowestLevelGoesOnFromAUniqueResult() {
    IdentityResult result = PLAN.withAlwaysLowestLevel(true).calibrate().identify(at(25, 0));
    assertThat(result.level()).isEqualTo("strict");
    assertThat(result.verdict()).isEqualTo(Verdict.NOT_IDENTIFIED);
  }

  @Test
  void aSubLibraryMeasuresWithItsOwnMetric() {
    IdentityMethod method =
        PLAN.withLevel("lactoses", level -> level.withMetric(Metrics.canberra())).calibrate();
    assertThat(method.identify(at(0.75, 0)).hits())
        .map(Hit::distance)
        .containsExactly(0.25 / 1.75, 1.0);
  }

  static Stream<Object[]> badPlans() {
    return Stream.of(
        new Object[] {
          PLAN.withSubLibrary(SubLibrary.of("other", "C", "E")),
          "group 'C' is in both sub-library 'sugars' and sub-library 'other'"
        },
        new Object[] {
          PLAN.withClass("one", "A").withClass("two", "A"),
          "group 'A' is in both class 'one' and class 'two'"
        },
        new Object[] {
          PLAN.withSubLibrary(SubLibrary.of("hollow")), "sub-library 'hollow' is empty"
        },
        new Object[] {
          PLAN.withSubLibrary(SubLibrary.of("other", "Z")), "sub-library 'other': unknown group 'Z'"
        },
        new Object[] {PLAN.withThreshold("Z", fixed(1)), "unknown group 'Z'"},
        new Object[] {
          PLAN.withSubLibrary(SubLibrary.of("lactoses", "E")), "two levels are named 'lactoses'"
        },
        new Object[] {
          PLAN.withLevel("strict", level -> level.withSubLibrary(SubLibrary.of("low", "E"))),
          "group 'E' is in sub-library 'low', but is not in 'strict'"
        },
        new Object[] {
          PLAN.withSubLibrary(SubLibrary.of("other", "E").withMetric(Metrics.canberra())),
          "cannot inherit fixed(value=10)"
        });
  }

  @ParameterizedTest
  @MethodSource("badPlans")
  void aPlanThatDoesNotFitTogetherIsRefusedByName(IdentityPlan plan, String cause) {
    assertThatThrownBy(plan::calibrate)
        .isInstanceOf(SettingException.class)
        .hasMessageContaining(cause);
  }

  @Test
  void aPlanFileAsTypedGivesThePlanAndIsExportedAgain() {
    String typed =
        """
        \ufeff# Raw materials\r
        Threshold = fixed(10)

        [Sub-Library sugars]
          groups: A, "B"
          groups: C
          threshold: fixed(2)
        [sub-library lactoses]
          parent: sugars
          groups: A,B
          threshold: fixed(0.4)
        [sub-library strict]
          groups: D
          threshold: fixed(1)
        """;
    IdentityPlan blank = IdentityMethod.of(PLAN.library());
    assertThat(blank.withText(typed)).hasToString(PLAN.toString());
    assertThat(blank.withText(PLAN.toString()).calibrate()).hasToString(METHOD.toString());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          [class x]~groups: A, Z;                   line 2 of the plan: unknown group 'Z'
          override: Z, fixed(1);                    line 1 of the plan: unknown group 'Z'
          metric: pearson~metric: canberra;         line 2 of the plan: metric is given twice
          [class x]~metric: pearson;                is not a key here
          [sub-library x]~parent: x;                is not defined further up
          [sub-library x]~groups: A~[sub-library x]; line 3 of the plan: the name 'x' is already used
          [library x];                              expected key: value
          """)
  void mistakesInAPlanFileNameTheirLine(String text, String cause) {
    assertThatThrownBy(() -> PLAN.withText(text.replace('~', '\n'))).hasMessageContaining(cause);
  }

  @Test
  void theSecondTechniqueIsAskedOnlyWhenNeededAndOnlyAboutThoseThatPassed() {
    // A and B are alike to the first method; A and C are to the second.
    MethodChain chain =
        MethodChain.of(Plane.line(2, 0, 1, 20).calibrate(), Plane.line(2, 0, 10, 0.5).calibrate());
    var asked = new AtomicInteger();
    Supplier<Spectrum> second =
        () -> {
          asked.incrementAndGet();
          return at(0.4, 0);
        };
    assertThat(chain.identify(at(20, 0), second).group()).contains("C");
    assertThat(chain.identify(at(10, 0), second).verdict()).isEqualTo(Verdict.NOT_IDENTIFIED);
    assertThat(asked).hasValue(0);

    IdentityResult result = chain.identify(at(0.6, 0), second);
    assertThat(result.group()).contains("A");
    assertThat(result.way())
        .map(IdentityResult.Stage::level)
        .containsExactly("main", "second method: main");
    assertThat(chain.judge(at(0.6, 0), second, Expectation.group("B")).verdict())
        .isEqualTo(Verdict.NOT_IDENTICAL);
    assertThat(chain.judge(at(0.6, 0), second, Expectation.group("A")).verdict())
        .isEqualTo(Verdict.IDENTICAL);
  }

  @Test
  void aGroupThatTheSecondMethodLacksIsNotRuledOut() {
    MethodChain chain =
        MethodChain.of(Plane.line(2, 0, 1).calibrate(), Plane.line(2, 0).calibrate());
    assertThat(chain.identify(at(0.4, 0), () -> at(0, 0)).verdict()).isEqualTo(Verdict.NOT_UNIQUE);
  }
}
