package io.ident.conformity;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.ident.Execution;
import io.ident.FileException;
import io.ident.conformity.ConformityPlan.Role;
import io.ident.identity.IdentityMethod;
import io.ident.pipeline.Pipeline;
import io.ident.pipeline.Transfer;
import io.ident.preprocess.Steps;
import io.ident.spectrum.Spectrum;
import io.ident.testing.Simulated;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ConformityFileTest {
  private static final Spectrum SAMPLE = Simulated.measure(0, 0.002, new Random(9));

  private static ConformityPlan plan() {
    return ConformityMethod.of(Simulated.library(1, 22))
        .withPipeline(Pipeline.parse("msc | select(1010..1100, 1200..1390)"))
        .withRole("0-3", Role.EXCLUDED)
        .withRole("0-4", Role.TEST)
        .withMode(ConformityMode.SUM_2)
        .withLimit(3.5)
        .withMaxCiSign(true);
  }

  private static byte[] bytesOf(ConformityMethod method) {
    var out = new ByteArrayOutputStream();
    method.save(out);
    return out.toByteArray();
  }

  @Test
  void aLoadedMethodGivesTheSameBitsAndCanBeCalibratedAgain(@TempDir Path folder) {
    for (ConformityPlan plan : List.of(plan().withSumLimit(0.7), plan().withFalseAlarmRate(0.1))) {
      ConformityMethod method = plan.calibrate();
      method.save(folder.resolve("method"));
      ConformityMethod loaded = ConformityMethod.load(folder.resolve("method"));
      assertThat(loaded.test(SAMPLE).ciSpectrum()).isEqualTo(method.test(SAMPLE).ciSpectrum());
      assertThat(loaded.test(SAMPLE).decidingLimit()).isEqualTo(method.sumLimit());
      assertThat(loaded.validate()).hasToString(method.validate().toString());
      assertThat(bytesOf(loaded)).isEqualTo(bytesOf(method));
      assertThat(bytesOf(loaded.plan().calibrate(Execution.callingThread())))
          .isEqualTo(bytesOf(method));
    }
  }

  @Test
  void aTransferIsStoredAndMapsSamplesButNotReferences() {
    List<Spectrum> standards = Simulated.library(8, 1);
    UnaryOperator<Spectrum> second = spectrum -> Simulated.map(spectrum, y -> 1.2 * y + 0.1);
    Transfer transfer =
        Steps.piecewiseTransfer(1, 1)
            .withStandards(standards.stream().map(second).toList(), standards);
    List<Spectrum> references = Simulated.library(1, 20);
    var built =
        ConformityMethod.of(references)
            .withPipeline(Pipeline.of(transfer))
            .withLimit(4.3)
            .calibrate();
    var method = ConformityMethod.load(new ByteArrayInputStream(bytesOf(built)));
    assertThat(method.validate().passed(Role.REFERENCE)).isEqualTo(20);
    assertThat(method.test(second.apply(references.get(0))).passed()).isTrue();
    assertThat(method.test(references.get(0)).passed()).isFalse();
  }

  @Test
  void damagedAndForeignFilesAreRefused() {
    byte[] bytes = bytesOf(plan().calibrate());
    assertThatThrownBy(() -> IdentityMethod.load(new ByteArrayInputStream(bytes)))
        .hasMessageContaining("of the kind 'conformity'");
    bytes[bytes.length / 2] ^= 1;
    assertThatThrownBy(() -> ConformityMethod.load(new ByteArrayInputStream(bytes)))
        .isInstanceOf(FileException.class)
        .hasMessageContaining("damaged");
  }
}
