package org.metricut.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.metricut.model.Demand;
import org.metricut.model.InputException;
import org.metricut.model.Link;

/** What is a unit, and which values it applies to. */
class UnitScopeTest {
  private static final String LINK = "from,to,Capacity (Gbps),km~A,B,100,250 @modules:";

  @TempDir Path folder;

  private static Link link(ProblemData data) {
    return data.network().links().get(0);
  }

  private static double price(ProblemData data) {
    return link(data).modules().get(0).cost();
  }

  @ParameterizedTest
  @CsvSource({"1000,1000", "$1000,1000", "1000 EUR,1000", "000,0", "€000,0"})
  void aFirstRowWithAThousandIsData(String cell, double cost) {
    ProblemData data = new Tables(folder, "from,to,setup_cost~A,B," + cell + "~C,D,0").clean();
    assertEquals(Link.builder("A_B", "A", "B").setupCost(cost).build(), link(data));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"A,B,,M~C,D,5,1~D,E,5,2", "A,B,,km~B,C,5,1~C,D,5,2", "A,B,,$1000~1,2,5,1~2,3,5,2"})
  void aFirstRowWithNamesIsData(String rows) {
    assertEquals("A_B", link(new Tables(folder, "from,to,capacity,grade~" + rows).read()).id());
  }

  @Test
  void aTitlesPricePerRateCanBeApplied() {
    Tables tables = new Tables(folder, LINK + "Prices in EUR/Mbps~capacity,cost~100G,5");
    assertTrue(Tables.warnings(tables.read()).contains("column(\"cost\", \"cost (per Mbit/s)\")"));
    ProblemData data = tables.files().column("cost", "cost (per Mbit/s)").read();
    assertEquals(List.of(), data.warnings());
    assertEquals(500000, price(data), 1e-6);
  }

  @Test
  void everyTableMayStartWithAThousand() {
    ProblemData data =
        new Tables(
                folder,
                "from,to,capacity~A,B,1000~C,D,5 @modules:capacity,cost~1000,1000~4000,3000"
                    + " @traffic:from,to,demand~A,B,1000~C,D,5")
            .clean();
    assertEquals(1000, link(data).installedCapacity());
    assertEquals(1000, price(data));
    assertEquals(
        List.of(1000.0, 5.0), data.network().demands().stream().map(Demand::value).toList());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          capacity,cost~100G,5 EUR/Gbps | 500
          capacity,cost~100G,0.5 EUR/Mbps | 50000
          capacity,cost,cost_per_100_km~100G,0,4 | 10
          capacity,cost,"cost per 1,000 km"~100G,0,4 | 1
          capacity,cost,cost_per_km (EUR)~,1000 EUR,~100G,2,1 | 2250
          capacity,cost,cost_per_km (EUR)~Gbps,€000,~100,2,1 | 2250
          capacity,cost (kEUR),cost_per_km (EUR)~,k€,EUR/km~100G,2,1 | 2250
          Prices in EUR and EUR per 100 km~capacity,cost,cost per 100 km~100G,7,4 | 17
          """)
  void readsPrices(String modules, double price) {
    assertEquals(price, price(new Tables(folder, LINK + modules).clean()), 1e-9);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Prices in EUR/Mbps~capacity,cost~100G,5 | per Mbit/s | 5
          Prices in EUR per mile~capacity,cost,cost_per_km~100G,5,1 | per length | 255
          capacity,cost,cost_per_km (EUR/mile)~100G,0,1 | /mile | 250
          capacity,cost (EUR)~,USD~100G,5 | USD | 5
          """)
  void doubtsAUnitThatItDoesNotApply(String modules, String doubted, double price) {
    ProblemData data = new Tables(folder, LINK + modules).read();
    assertTrue(Tables.warnings(data).contains("'" + doubted + "' is not understood"));
    assertEquals(price, price(data));
  }

  @ParameterizedTest
  @CsvSource({"cost per 100 km,cost_per_km,10", "Price per Gbps,cost,400"})
  void aCurrencyLeavesWhatThePriceIsFor(String header, String column, double price) {
    String rest = column.equals("cost") ? "~100G,4" : ",cost~100G,4,0";
    Tables tables = new Tables(folder, LINK + "capacity," + header + rest);
    assertEquals(price, price(tables.files().column(header, column + " (EUR)").read()));
  }

  @ParameterizedTest
  @ValueSource(strings = {"setup_cost (EUR/Mbps)", "setup_cost (EUR/mile)"})
  void aSetupCostIsNeverPerAnything(String header) {
    Tables tables = new Tables(folder, "from,to,Capacity (Gbps)," + header + "~A,B,10,5");
    assertEquals(5, link(tables.files().column(header, "setup_cost (as is)").read()).setupCost());
  }

  @ParameterizedTest
  @CsvSource({"5G,20", "1.25 Gbps,5", "2048 kbps,8192", "x100 Mbps,400", "as is,4"})
  void anyStepMayBeGiven(String unit, double capacity) {
    Tables tables = new Tables(folder, "from,to,n,km~,,x10 Mbps,km~A,B,4,1");
    ProblemData data = tables.files().column("n", "capacity (" + unit + ")").read();
    assertEquals(capacity, link(data).installedCapacity());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "capacity (Gbsp)",
        "capacity (2,5 Gbps)",
        "capacity (Gbit/h)",
        "capacity (EUR)",
        "length_km (100 km)",
        "setup_cost (100 EUR)",
        "setup_cost (EUR/km)"
      })
  void refusesAGivenUnitThatItWouldNotApply(String meaning) {
    ProblemFiles files = new Tables(folder, "from,to,n~A,B,4").files().column("n", meaning);
    assertTrue(assertThrows(InputException.class, files::read).getMessage().contains("is no unit"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"-1", "\"1,200\""})
  void anUnclearLengthMattersOnlyToPrices(String length) {
    String links = "from,to,Route km~A,B," + length + "~B,C,5";
    assertTrue(link(new Tables(folder, links).clean()).lengthKm().isEmpty());
    Tables priced =
        new Tables(
            folder,
            links
                + " @nodes:id,lon,lat~A,7,50~B,8,50~C,8,50.01 @modules:capacity,cost,cost_per_km~1,0,1");
    assertTrue(Tables.warnings(priced.read()).contains("is negative or has two meanings"));
  }

  @Test
  void aRiskGroupMayLackFurtherLinks() {
    ProblemData data =
        new Tables(folder, "id,from,to~x,A,B~y,B,C @risk_groups:group,link,link2~g,x,n/a~g,y,none")
            .clean();
    assertEquals(List.of("x", "y"), List.copyOf(data.riskGroups().get(0).links()));
  }
}
