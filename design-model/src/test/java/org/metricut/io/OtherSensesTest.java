package org.metricut.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.metricut.io.Scratch.assertContains;
import static org.metricut.io.Scratch.assertRefused;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.metricut.model.Link;

/** Titles, sheets, columns and attributes that use our words in another sense. */
class OtherSensesTest {
  private static final String LINKS = "from,to,capacity~A,B,100~B,C,40";
  @TempDir Path folder;

  private static List<Double> capacities(ProblemData data) {
    return data.network().links().stream().map(Link::installedCapacity).toList();
  }

  private ProblemData read(Path file) {
    return new Scratch(folder).files(file).warnings(warning -> {}).read();
  }

  private ProblemData graph(String attributes, String edge) {
    return read(
        new Scratch(folder)
            .file(
                "g.gml",
                "graph [ %s node [ id 0 ] node [ id 1 ] node [ id 2 ] edge [ source 0 target 1 %s ] edge [ source 1 target 2 ] ]"
                    .formatted(attributes, edge)));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Link inventory,,Capacity plan~Version,3",
        "Project name,Backbone,Cost centre,Ops~Year,2027"
      })
  void aTitleBlockIsNoSecondTable(String title) {
    ProblemData data = new Tables(folder, title + "~~" + LINKS).read();
    assertEquals(List.of(100.0, 40.0), capacities(data));
    assertContains(Tables.warnings(data), "may be another table");
  }

  @Test
  void aTableAboveIsRefused() {
    assertRefused(new Tables(folder, "Site name,lon,lat~A,1,2~~" + LINKS)::read, "several tables");
  }

  @ParameterizedTest
  @ValueSource(strings = {"Sites and spans", "Costs"})
  void theFirstSheetHoldsTheLinksWhateverItsName(String name) throws IOException {
    Path file =
        new Scratch(folder)
            .workbook(
                "plan.xlsx",
                book -> {
                  Scratch.sheet(book, name, LINKS.replace('~', '\n'));
                  Scratch.sheet(book, "Old links", "from,to,capacity\nA,B,1");
                });
    assertEquals(List.of(100.0, 40.0), capacities(read(file)));
  }

  @Test
  void aCostMatrixIsNoTraffic() {
    ProblemData data =
        new Tables(folder, LINKS + " @Cost matrix:,A,B,C~A,,1,2~B,4,,5~C,6,7,").read();
    assertEquals(List.of(), data.network().demands());
    assertContains(Tables.warnings(data), "Cost matrix", "is not read");
  }

  @Test
  void aFaultInASheetThatWasGuessedSaysHowToLeaveItOut() {
    Tables tables = new Tables(folder, LINKS + " @Forecast:from,to,demand~A,Lisbon,5");
    assertRefused(tables::read, "Lisbon", ", \"ignore\")");
    assertEquals(
        List.of(100.0, 40.0), capacities(tables.files().sheet("Forecast", "ignore").read()));
  }

  @Test
  void aRiskGroupNamedZeroIsDoubted() {
    assertContains(
        Tables.warnings(new Tables(folder, "from,to,capacity,srlg~A,B,1,0~B,C,1,0~A,C,1,7").read()),
        "If it stands for none");
  }

  @Test
  void transitPricesAreDoubted() {
    assertContains(
        Tables.warnings(new Tables(folder, LINKS + " @Transit prices:capacity,price~100,5").read()),
        "is read as the modules table");
  }

  @Test
  void aFormatMayRepeatTheScaleOfItsHeader() throws IOException {
    Path file =
        new Scratch(folder)
            .workbook(
                "plan.xlsx",
                book -> {
                  var sheet = Scratch.sheet(book, "links", "from,to,setup_cost (kEUR)\nA,B");
                  sheet.value(1, 2, 5);
                  sheet.style(1, 2).format("0\\k").set();
                });
    assertEquals(5000, read(file).network().links().get(0).setupCost());
    assertRefused(new Tables(folder, "from,to,setup_cost (kEUR)~A,B,5k")::read, "has a scale");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "bandwidth \"high\"",
        "bandwidth \"OC-48\"",
        "bandwidth -1",
        "setup -1",
        "speed -1",
        "installed \"2019-03-01\"",
        "cap \"round\""
      })
  void aForeignAttributeCountsAsEmpty(String attribute) {
    ProblemData data = graph("", attribute);
    assertEquals(List.of(0.0, 0.0), capacities(data));
    assertContains(Tables.warnings(data), "is taken as empty");
  }

  @ParameterizedTest
  @ValueSource(strings = {"distance -1", "length \"1,234\""})
  void anUnclearLengthOfAnEdgeIsUnknown(String attribute) {
    ProblemData data = graph("", "capacity 5 " + attribute);
    assertEquals(List.of(5.0, 0.0), capacities(data));
    assertEquals(0, data.network().links().get(0).lengthKm().stream().count());
  }

  @Test
  void anEdgesCapacityMustBeANumber() {
    assertRefused(() -> graph("", "capacity \"high\""), "not a finite number");
  }

  @Test
  void metresAreNoMegabits() {
    assertContains(Tables.warnings(graph("units \"m\"", "length 5")), "no rate that we know");
  }

  @Test
  void namesOfPortsAreNoCount() {
    assertEquals(
        List.of(100.0, 40.0),
        capacities(new Tables(folder, "from,to,capacity,Ports~A,B,100,ge-0/0/1~B,C,40,1").read()));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "Installed~A,B,2019~B,C,2021|Installed|capacity|may hold years",
        "capacity,Planned~A,B,100,1~B,C,40,0|Planned|status|may count",
        "capacity,Ducts~A,B,100,2~B,C,40,2|Ducts|risk_groups|counts, lengths or kinds",
        "capacity,Duct~A,B,100,owned~B,C,40,leased|Duct|risk_groups|counts, lengths or kinds",
        "capacity,Trench~A,B,100,2.5~B,C,40,12.25|Trench|risk_groups|counts, lengths or kinds"
      })
  void aHeaderWithTwoSensesWarnsUntilConfirmed(
      String table, String header, String meaning, String doubt) {
    Tables tables = new Tables(folder, "from,to," + table);
    assertContains(Tables.warnings(tables.read()), doubt);
    assertEquals(List.of(), tables.files().column(header, meaning).read().warnings());
  }

  @Test
  void lengthsOfTrenchesAreNoGroups() {
    assertEquals(
        List.of(), new Tables(folder, "from,to,Trench (km)~A,B,2.5~B,C,2.5").read().riskGroups());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"100,5~400,1500 EUR|1", "400,1500 EUR~100,5|1", "100,5 EUR~400,4 EUR|0"})
  void aCurrencyAloneAmongPricesPerRateWarns(String rows, int warnings) {
    ProblemData data =
        new Tables(folder, "from,to~A,B @modules:capacity (Gbps),cost (EUR/Gbps)~" + rows).read();
    assertEquals(
        500,
        data.network().links().get(0).modules().stream()
            .filter(module -> module.capacity() == 100)
            .findFirst()
            .orElseThrow()
            .cost());
    assertEquals(
        warnings,
        data.warnings().stream().filter(warning -> warning.contains("whole price")).count());
  }
}
