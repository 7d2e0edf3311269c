package io.ident.preprocess;

import io.ident.SettingException;
import io.ident.identity.IdentityMethod;
import io.ident.identity.IdentityPlan;
import io.ident.library.Library;
import io.ident.pipeline.Pipeline;
import io.ident.spectrum.Spectrum;
import io.ident.testing.Simulated;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;

/** What the contract tests share. */
final class Methods {
  static final List<Spectrum> ORIGINALS = Simulated.library(5, 8);

  private Methods() {}

  static IdentityPlan plan(Pipeline pipeline) {
    return IdentityMethod.of(Library.of(ORIGINALS)).withPipeline(pipeline);
  }

  static Spectrum sample(int material) {
    return Simulated.measure(material, 0.001, new Random(77));
  }

  static IdentityMethod reloaded(IdentityMethod method) {
    var bytes = new ByteArrayOutputStream();
    method.save(bytes);
    return IdentityMethod.load(new ByteArrayInputStream(bytes.toByteArray()));
  }

  /** Returns the names that a parser offers for one that it does not know. */
  static List<String> installed(Consumer<String> parser) {
    try {
      parser.accept("no-such-name");
    } catch (SettingException e) {
      return List.of(e.getMessage().split("installed: ", 2)[1].split(", ", -1));
    }
    throw new AssertionError("an unknown name was accepted");
  }
}
