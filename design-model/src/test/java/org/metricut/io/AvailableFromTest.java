package org.metricut.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.metricut.io.Scratch.assertContains;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.metricut.model.InputException;

/** The column {@code available_from}. */
class AvailableFromTest {
  @TempDir Path folder;

  private static List<String> periods(ProblemData data) {
    return data.network().links().stream().map(link -> link.availableFrom().orElse("")).toList();
  }

  @Test
  void survivesConversionOrIsListedAsLost() throws IOException {
    ProblemData data =
        new Tables(folder, "from,to,capacity,Available from~A,B,5,2028.0~B,C,5,~C,A,5,FY29")
            .clean();
    assertEquals(List.of("2028", "", "FY29"), periods(data));
    Path copy = folder.resolve("copy");
    data.write(copy, NetworkFormat.TABLES);
    assertContains(Files.readString(copy.resolve("metricut.csv")), "format_version,3");
    assertEquals(data.network().links(), ProblemFiles.of(copy).read().network().links());
    assertContains(
        data.write(folder.resolve("copy.txt"), NetworkFormat.NATIVE).toString(),
        "available_from of links is left out");
  }

  @Test
  void theMembersOfABundleMustAgree() {
    String rows = "from,to,capacity,bundle,available_from~A,B,5,ae0,2028~A,B,5,ae0,";
    assertEquals(List.of("2028"), periods(new Tables(folder, rows + "2028").read()));
    assertContains(
        assertThrows(InputException.class, new Tables(folder, rows)::read).toString(),
        "differ in available_from");
  }

  @Test
  void theDirectionsOfAPairMustAgree() {
    String rows = "from,to,capacity,available_from~A,B,5,2028~B,A,5,";
    assertEquals(
        List.of("2028"), periods(new Tables(folder, rows + "2028").files().pairLinks().read()));
    assertContains(
        assertThrows(InputException.class, new Tables(folder, rows).files().pairLinks()::read)
            .toString(),
        "differ in available_from");
  }

  @Test
  void warnsThatACandidateStaysEmpty() {
    ProblemData data =
        new Tables(folder, "from,to,capacity,status,available_from~A,B,5,planned,2028~B,C,5,live,")
            .read();
    assertContains(Tables.warnings(data), "candidates have nothing installed");
    data =
        new Tables(folder, "from,to,capacity,status,available_from~A,B,0,planned,2028~B,C,5,live,")
            .read();
    assertFalse(Tables.warnings(data).toString().contains("candidates have"));
  }
}
