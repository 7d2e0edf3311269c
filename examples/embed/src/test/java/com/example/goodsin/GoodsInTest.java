package com.example.goodsin;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.ident.FileException;
import io.ident.audit.ResultLog;
import io.ident.identity.IdentityMethod;
import io.ident.signing.SigningKeys;
import io.ident.spectrum.Spectrum;
import java.nio.file.Path;
import java.security.KeyPair;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class GoodsInTest {
  private final KeyPair keys = SigningKeys.generate();

  @TempDir Path folder;

  private GoodsIn start(IdentityMethod method) {
    method.save(folder.resolve("method.ident"));
    return new GoodsIn(folder.resolve("method.ident"), keys.getPublic(), folder.resolve("log"));
  }

  @Test
  void onlyTheRightMaterialIsReleasedAndAllAreLogged() {
    GoodsIn goodsIn = start(Demo.develop().signedBy("QA", keys));
    Spectrum flat = Spectrum.of(Demo.SIMULATOR.axis(), new double[Demo.SIMULATOR.axis().size()]);

    assertTrue(goodsIn.mayRelease(Demo.drumOf("Lactose"), "Lactose", "Warehouse"));
    assertFalse(goodsIn.mayRelease(Demo.drumOf("Talc"), "Lactose", "Warehouse"));
    assertFalse(goodsIn.mayRelease(flat, "Lactose", "Warehouse"));
    assertEquals(3, ResultLog.at(folder.resolve("log")).verify().entries());
  }

  @Test
  void anUnsignedMethodIsRefused() {
    assertThrows(FileException.class, () -> start(Demo.develop()));
  }
}
