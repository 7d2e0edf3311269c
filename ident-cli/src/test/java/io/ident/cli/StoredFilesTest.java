package io.ident.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.ident.conformity.ConformityMethod;
import io.ident.identity.IdentityMethod;
import io.ident.signing.SigningKeys;
import io.ident.testing.Zips;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.KeyPair;
import java.security.PublicKey;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What earlier releases have stored opens, and gives the same results to the last digit. */
class StoredFilesTest {
  static List<Path> versions() throws IOException {
    try (Stream<Path> folders = Files.list(StoredFiles.FOLDER)) {
      return folders.sorted().toList();
    }
  }

  @ParameterizedTest
  @MethodSource("versions")
  void everyFileGivesItsResults(Path folder) throws IOException {
    assertThat(StoredFiles.results(folder))
        .containsExactlyElementsOf(Files.readAllLines(folder.resolve("expected.txt")));
  }

  @ParameterizedTest
  @MethodSource("versions")
  void signedMethodsAreStillTrustedAlsoWhenSavedAgain(Path folder) {
    List<PublicKey> trusted = SigningKeys.loadPublic(folder.resolve("signer.pub"));
    IdentityMethod identity = IdentityMethod.load(folder.resolve("identity-levels.ident"), trusted);
    ConformityMethod conformity =
        ConformityMethod.load(folder.resolve("conformity-signed.ident"), trusted);

    assertThat(
            IdentityMethod.load(new ByteArrayInputStream(Zips.bytesOf(identity::save)), trusted)
                .hash())
        .isEqualTo(identity.hash());
    assertThat(
            ConformityMethod.load(new ByteArrayInputStream(Zips.bytesOf(conformity::save)), trusted)
                .hash())
        .isEqualTo(conformity.hash());
  }

  @ParameterizedTest
  @MethodSource("versions")
  void everyMethodCanStillBeSigned(Path folder) throws IOException {
    KeyPair keys = SigningKeys.generate();
    for (Path file : StoredFiles.archivesIn(folder)) {
      if (file.getFileName().toString().startsWith("identity")) {
        byte[] signed = Zips.bytesOf(IdentityMethod.load(file).signedBy("Later", keys)::save);
        assertThat(
                IdentityMethod.load(new ByteArrayInputStream(signed), List.of(keys.getPublic()))
                    .hash())
            .isEqualTo(IdentityMethod.load(file).hash());
      }
    }
  }

  @ParameterizedTest
  @MethodSource("versions")
  void serialisedMethodsAndPlansAreRead(Path folder) throws Exception {
    try (var in = new ObjectInputStream(Files.newInputStream(folder.resolve("serialised.bin")))) {
      assertThat(((IdentityMethod) in.readObject()).hash())
          .isEqualTo(IdentityMethod.load(folder.resolve("identity-tree.ident")).hash());
      assertThat(((ConformityMethod) in.readObject()).signatures()).hasSize(1);
    }
    IdentityMethod method = IdentityMethod.load(folder.resolve("identity-levels.ident"));
    assertThat(
            IdentityMethod.of(method.library())
                .withText(Files.readString(folder.resolve("plan.txt"))))
        .hasToString(method.plan().toString());
  }
}
