package io.ident.format;

import static org.assertj.core.api.Assertions.assertThat;

import io.ident.spectrum.Spectrum;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SpectraTest {
  @Test
  void aWideTableSurvivesARoundTrip(@TempDir Path folder) {
    Path file = folder.resolve("a.csv");
    var spectrum =
        Spectrum.of(new double[] {1, 2, 3}, new double[] {4, 5, 6.5}).withName("a").withGroup("g");
    Spectra.write(List.of(spectrum), file);
    assertThat(Spectra.read(file))
        .containsExactly(spectrum.withMetadata(Spectrum.SOURCE, file.toString()));
  }
}
