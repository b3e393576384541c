package org.metricut.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.metricut.io.Scratch.assertContains;
import static org.metricut.io.Scratch.assertRefused;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Traffic that is left unread gives a warning, whose advice reads all of it. */
class TrafficAdviceTest {
  private static final String LINKS = "from,to,capacity~P,Q,50";
  private static final List<Double> ALL = List.of(11.0, 22.0, 33.0);

  @TempDir Path folder;

  private Tables columns(String headers) {
    return new Tables(folder, LINKS + " @traffic:from,to," + headers + "~P,Q,11,22,33");
  }

  private static List<Double> volumes(ProblemData data) {
    return data.traffic().stream().map(matrix -> matrix.demands().get(0).volume()).toList();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "2031,2032,2033 prov.",
        "Now,FY31,FY32",
        "Y1,Y2,Final year",
        "Demand 2030,2031,2032",
        "2031,2032,2032 stretch"
      })
  void columnsBesidePeriodsBecomePeriods(String headers) {
    Tables tables = columns(headers);
    ProblemData data =
        Tables.follow(tables.files(), Tables.warnings(tables.read()), "demand").read();
    assertEquals(ALL, volumes(data));
    assertEquals(3, data.periods().size());
    assertEquals(List.of(), data.warnings());
  }

  @Test
  void chosenColumnsKeepTheirOrder() {
    ProblemFiles files = columns("Spring 2032,Autumn 2032,Spring 2031").files();
    ProblemData data =
        files
            .column("Spring 2032", "demand")
            .column("Autumn 2032", "demand")
            .column("Spring 2031", "demand")
            .read();
    assertEquals(ALL, volumes(data));
    assertContains(Tables.warnings(data), "in the order of their columns");
  }

  @ParameterizedTest
  @ValueSource(strings = {"demand_2031,demand_2032,demand_2033_low", "2031,2032,Demand 2033"})
  void filesBesidePeriodsAreAllRead(String names) {
    String rows = ":from,to,demand~P,Q,";
    String text =
        (LINKS + " @%s" + rows + "11 @%s" + rows + "22 @%s" + rows + "33")
            .formatted((Object[]) names.split(",", -1));
    Tables tables = new Tables(folder, text);
    ProblemData data =
        Tables.follow(tables.files(), Tables.warnings(tables.read()), "traffic").read();
    assertEquals(ALL, volumes(data).stream().sorted().toList());
  }

  @Test
  void aGrowthInRatesIsNotOfferedAsTheDemand() {
    String warning = Tables.warnings(columns("demand,id,Annual growth (Mbps)").read());
    assertContains(warning, "a percentage is needed");
    assertFalse(warning.contains(", \"demand"), warning);
  }

  @Test
  void aShareIsNeverThoughtToExceedTheWhole() {
    Tables tables = new Tables(folder, LINKS + " @classes:class,protected~gold,45");
    assertRefused(tables::read, "could be 45% or an amount of traffic");
  }
}
