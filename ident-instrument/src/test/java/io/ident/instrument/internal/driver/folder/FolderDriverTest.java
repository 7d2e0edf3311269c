package io.ident.instrument.internal.driver.folder;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import io.ident.format.ReadOptions;
import io.ident.format.Spectra;
import io.ident.instrument.Instrument;
import io.ident.instrument.InstrumentException;
import io.ident.instrument.InstrumentSettings;
import io.ident.instrument.Scan;
import io.ident.instrument.kit.DriverContract;
import io.ident.spectrum.Spectrum;
import io.ident.spectrum.YUnit;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FolderDriverTest extends DriverContract {
  @TempDir Path folder;
  private int files;

  @Override
  protected String address() {
    return "folder:" + folder + "?settle=0.01&x-unit=nm&y-unit=absorbance";
  }

  @Override
  protected void present(Scan.Kind kind) throws IOException {
    drop("file" + ++files + ".csv", table(files));
  }

  @Override
  protected boolean stall() {
    return true;
  }

  @Override
  protected int cycles() {
    return Integer.getInteger("ident.cycles", 20);
  }

  private static String table(int level) {
    return IntStream.range(0, 20)
        .mapToObj(i -> (900 + i) + "," + (level + i * i % 7) + ".25\n")
        .collect(Collectors.joining());
  }

  /** Writes whole, however long this thread is held up. */
  private void drop(String name, String text) throws IOException {
    Path working = Files.writeString(folder.resolve("working.part"), text);
    Files.createDirectories(folder.resolve(name).getParent());
    Files.move(working, folder.resolve(name), StandardCopyOption.ATOMIC_MOVE);
  }

  private static void assertNothingComes(Instrument instrument) {
    InstrumentSettings patient = instrument.settings();
    instrument.configure(patient.withTimeout(Duration.ofMillis(150)));
    assertThatThrownBy(instrument::measure).hasMessageContaining("did not end within");
    instrument.configure(patient);
  }

  @Test
  void eachSpectrumIsTakenOnce() throws IOException {
    drop("old.csv", table(1));
    try (Instrument instrument = Instrument.open(address())) {
      drop("today/a.csv", table(2));
      assertThat(instrument.measure().name()).isEqualTo("a");
      Path renamed = Files.move(folder.resolve("today/a.csv"), folder.resolve("b.csv"));
      assertNothingComes(instrument);
      Files.setLastModifiedTime(renamed, FileTime.fromMillis(1000));
      assertNothingComes(instrument);
      drop("b.csv", table(3));
      assertThat(instrument.measure().y(0)).isEqualTo(3.25);
      assertNothingComes(instrument);
    }
  }

  @Test
  void aReadersAdviceNamesAParameterOfTheAddressThatWorks() throws IOException {
    String percentages = "sample,900,901,902,903\none,10%,50%,20%,30%\n";
    String bare = "folder:" + folder + "?settle=0.01";
    try (Instrument instrument = Instrument.open(bare)) {
      drop("a.csv", percentages);
      assertThat(instrument.measure().metadata().get(Instrument.WARNINGS))
          .contains("the address parameter y-unit=transmittance_percent")
          .doesNotContain("ReadOptions");
    }
    try (Instrument instrument = Instrument.open(bare + "&y-unit=transmittance_percent")) {
      drop("b.csv", percentages);
      assertThat(instrument.measure().yUnit()).isEqualTo(YUnit.TRANSMITTANCE_PERCENT);
    }
  }

  @Test
  void aTableThatGrowsGivesItsNewRows() throws IOException {
    String rows = "sample,900,901,902,903\none,1,5,2,3\ntwo,2,6,1,1\n";
    try (Instrument instrument = Instrument.open(address())) {
      drop("day.csv", rows);
      assertThat(instrument.stream().limit(2).map(Spectrum::name)).containsExactly("one", "two");
      drop("day.csv", rows + "three,3,7,1,2\n");
      assertThat(instrument.measure().name()).isEqualTo("three");
    }
  }

  @Test
  void waitingFilesComeOldestFirstAndOnlyThoseAskedFor() throws IOException {
    for (String name : List.of("b.CSV", "a.csv", "c.txt", ".hidden.csv", "~$lock.csv")) {
      drop(name, table(++files));
      Files.setLastModifiedTime(folder.resolve(name), FileTime.fromMillis(10_000L * files));
    }
    try (Instrument instrument = Instrument.open(address() + "&existing=true&glob=*.csv")) {
      assertThat(instrument.measure().name()).isEqualTo("b");
      assertThat(instrument.measure("drum 2").metadata().get(Instrument.WARNINGS))
          .contains("before this sample was asked for");
      assertNothingComes(instrument);
    }
  }

  @Test
  void aFileThatIsStillWrittenIsWaitedFor() throws IOException {
    try (Instrument instrument = Instrument.open(address().replace("0.01", "3600"))) {
      drop("slow.csv", table(1));
      assertNothingComes(instrument);
    }
  }

  @Test
  void anUnfinishedFileIsReportedOnceAndTakenWhenWhole() throws IOException {
    String whole =
        "Serial Number:,1,,\nNumber of Measurement points:,20,,\n"
            + "Wavelength (nm),Absorbance (AU),Reference Signal (unitless),Sample Signal (unitless)\n"
            + table(1).replace("\n", ",9,8\n");
    try (Instrument instrument = Instrument.open(address())) {
      drop("scan.csv", whole.substring(0, whole.indexOf("915,")));
      assertThatThrownBy(instrument::measure)
          .isInstanceOf(InstrumentException.class)
          .hasMessageContainingAll("scan.csv", "15 of the 20 points");
      drop("notes.txt", "no spectrum here\n");
      assertThatThrownBy(instrument::measure).hasMessageContaining("notes.txt");
      assertNothingComes(instrument);
      drop("scan.csv", whole);
      assertThat(instrument.measure().size()).isEqualTo(20);
    }
  }

  @Test
  void whatCountsAsAnUnreadableSampleIsTheSameAsInAFolderOfSamples() throws IOException {
    drop("good.csv", table(1));
    String names =
        "Thumbs.db desktop.ini README licence.txt .hidden ~$a.xlsx __MACOSX/a.csv a.png a.JPG a.tif a.heic"
            + " a.svg a.pdf a.docx a.rtf a.pptx a.md a.htm a.lock a.pub a.lnk"
            + " run.log setup.ini notes.txt results.db drum.csv";
    for (String name : names.split(" ", -1)) {
      drop(name, "Error 7\n");
    }
    List<String> inFolder = new ArrayList<>();
    Spectra.read(
        folder,
        ReadOptions.defaults()
            .withEveryFileCounted()
            .withFailures(failure -> inFolder.add(failure.getMessage())));
    List<String> watched = new ArrayList<>();
    try (Instrument instrument = Instrument.open(address() + "&existing=true")) {
      for (int i = 0; i < 6; i++) {
        watched.add(String.valueOf(catchThrowable(instrument::measure)));
      }
      assertNothingComes(instrument);
    }
    assertThat(inFolder).hasSize(5);
    for (String name : List.of("run.log", "setup.ini", "notes.txt", "results.db", "drum.csv")) {
      assertThat(inFolder).anyMatch(message -> message.contains(name));
      assertThat(watched).anyMatch(message -> message.contains(name));
    }
  }

  @Test
  void aFileThatKeepsItsWorkingNameIsReportedOnceAndTakenWhenRenamed() throws IOException {
    try (Instrument instrument = Instrument.open(address())) {
      Path working = Files.writeString(folder.resolve("drum.csv.part"), table(4));
      assertThatThrownBy(instrument::measure)
          .hasMessageContainingAll("drum.csv.part", "may be a sample");
      assertNothingComes(instrument);
      Files.move(working, folder.resolve("drum.csv"));
      assertThat(instrument.measure().y(0)).isEqualTo(4.25);
    }
  }

  @Test
  void aTableWithoutItsLastLineEndIsTakenInTheEnd() throws IOException {
    try (Instrument instrument = Instrument.open(address())) {
      drop("plain.csv", table(1).strip());
      assertThat(instrument.measure().size()).isEqualTo(20);
    }
  }

  @Test
  void aFolderThatIsAwayForAWhileRepeatsNothing() throws IOException {
    Path share = Files.createDirectory(folder.resolve("share"));
    try (Instrument instrument = Instrument.open("folder:" + share + "?settle=0.01")) {
      drop("share/a.csv", table(1));
      instrument.measure();
      Path away = Files.move(share, folder.resolve("away"));
      assertThatThrownBy(instrument::measure).hasMessageContaining("there is no folder");
      drop("away/b.csv", table(2));
      Files.move(away, share);
      assertThat(instrument.measure().name()).isEqualTo("b");
    }
  }
}
