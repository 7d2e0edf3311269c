package io.ident.cli;

import com.code_intelligence.jazzer.junit.FuzzTest;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.params.provider.MethodSource;

/** Runs Jazzer on the {@link FuzzTarget} that the property fuzz.parser names. */
class MethodFuzzing {
  private static final FuzzTarget TARGET =
      FuzzTarget.valueOf(System.getProperty("fuzz.parser").toUpperCase(Locale.ROOT));

  static List<byte[]> seeds() {
    return TARGET.seeds();
  }

  @MethodSource("seeds")
  @FuzzTest
  void onlyOurExceptionsComeOut(byte[] input) {
    if (input != null) {
      TARGET.accepts(input);
    }
  }
}
