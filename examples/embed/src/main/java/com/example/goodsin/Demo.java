package com.example.goodsin;

import io.ident.audit.ResultLog;
import io.ident.identity.IdentityMethod;
import io.ident.library.Library;
import io.ident.pipeline.Pipeline;
import io.ident.preprocess.Steps;
import io.ident.signing.SigningKeys;
import io.ident.simulation.Simulator;
import io.ident.simulation.Technique;
import io.ident.spectrum.Spectrum;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.KeyPair;
import java.util.List;
import java.util.stream.Stream;

/** Develops and signs a method on simulated spectra, and then receives two drums. */
public final class Demo {
  static final Simulator SIMULATOR = Simulator.of(Technique.NIR, 1);

  private Demo() {}

  public static void main(String[] arguments) throws IOException {
    Path folder = Files.createTempDirectory("goods-in");
    KeyPair keys = SigningKeys.generate();
    develop().signedBy("Quality assurance", keys).save(folder.resolve("method.ident"));

    Path log = folder.resolve("results.log");
    var goodsIn = new GoodsIn(folder.resolve("method.ident"), keys.getPublic(), log);
    for (String content : List.of("Lactose", "Talc")) {
      boolean released = goodsIn.mayRelease(drumOf(content), "Lactose", "Warehouse");
      System.out.println(content + " labelled Lactose: " + (released ? "released" : "blocked"));
    }
    System.out.println(log + " is " + ResultLog.at(log).verify());
  }

  static IdentityMethod develop() {
    List<Spectrum> originals =
        Stream.of("Lactose", "Talc", "Starch")
            .flatMap(name -> SIMULATOR.material(name).originals(8, 3).stream())
            .toList();
    return IdentityMethod.of(Library.of(originals))
        .withPipeline(Pipeline.of(Steps.derivative(1, 9), Steps.vectorNormalize()))
        .calibrate();
  }

  /** Measures a batch that the library has not seen. */
  static Spectrum drumOf(String content) {
    return SIMULATOR.material(content).measure(9, 1).withName("drum of " + content);
  }
}
