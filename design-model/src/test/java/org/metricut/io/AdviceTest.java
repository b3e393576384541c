package org.metricut.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.metricut.io.Scratch.assertContains;

import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.metricut.model.Link;
import org.metricut.model.Network;
import org.metricut.model.RiskGroup;

/** Follows the options that warnings show, which must leave no doubt and the right values. */
class AdviceTest {
  private static final Pattern OPTION =
      Pattern.compile("(column|sheet)\\(\"([^\"]+)\", \"([^\"]+)\"\\)");
  private static final String LINK = "from,to,Capacity (Gbps)~A,B,100 @";

  @TempDir Path folder;

  /** Types the options whose meaning is one of those given, until no warning is left. */
  private ProblemData follow(String text, String doubt, String... meanings) {
    ProblemFiles files = new Tables(folder, text).files();
    assertContains(Tables.warnings(files.read()), doubt);
    for (String meaning : meanings) {
      String warnings = Tables.warnings(files.read());
      assertContains(warnings, ", \"" + meaning + "\")");
      for (MatchResult option : OPTION.matcher(warnings).results().toList()) {
        if (option.group(3).equals(meaning)) {
          files =
              option.group(1).equals("sheet")
                  ? files.sheet(option.group(2), meaning)
                  : files.column(option.group(2), meaning);
        }
      }
    }
    ProblemData data = files.read();
    assertEquals(List.of(), data.warnings());
    return data;
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Nx100G~A,B,3 | no capacity was found | capacity (100 Gbit/s) | 300
          100G ports~A,B,3 | no capacity was found | capacity (100 Gbit/s) | 300
          Capacity (x100 Gbps)~A,B,3 | is not understood | capacity (100 Gbit/s) | 300
          Capacity year end~A,B,300 | no capacity was found | capacity | 300
          IGP bandwidth~A,B,2000 | no capacity was found | capacity | 2000
          Speed,Bundle width~A,B,100,3 | may count the members | members | 300
          Installed,Speed~A,B,3,100 | is no multiple of 'Speed' | members | 300
          capacity,Anzahl~A,B,100,3 | may count the members | members;member_speed | 300
          capacity,Multiplicity~A,B,100,3 | may count the members | ignore | 100
          capacity,10G ports~A,B,100,3 | capacity of its own | ignore | 100
          capacity,Link type~A,B,100,40GE | may be the capacity too | ignore | 100
          capacity,Phase~A,B,5,Live~B,C,7,Planned | not in service | status | 5
          capacity,Contract~A,B,5,active~B,C,7,terminated | not in service | ignore | 12
          capacity,Type~A,B,5,existing~B,C,7,new | not in service | ignore | 12
          capacity,Decom date~A,B,5,2020-01-01 | start or end their service | ignore | 5
          capacity,Abbau~A,B,5,2020-01-01~B,C,7, | start or end their service | ignore | 12
          capacity,Go~A,B,5,2999-01-01 | start or end their service | ignore | 5
          capacity,Failure domain~A,B,5,f~B,C,7,f | fail together | risk_groups | 12
          capacity,Fibre route~A,B,5,North~B,C,7,North | fail together | risk_groups | 12
          capacity,SRLG,Duct~A,B,5,a,b | fail together | risk_groups;risk_groups | 5
          capacity,year~A,B,5,2025~A,B,7,2026 | rows with the same ends | ignore | 12
          capacity,Fall~A,B,1,base~B,C,1,base~A,B,2,high~B,C,2,high | rows with the same ends | ignore | 6
          capacity,,from,to,demand~A,B,5,,A,B,1 | second table | ignore | 5
          """)
  void aboutLinks(String table, String doubt, String meanings, double installed) {
    Network network = follow("source,target," + table, doubt, meanings.split(";", -1)).network();
    assertEquals(installed, network.links().stream().mapToDouble(Link::installedCapacity).sum());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          traffic:from,to,Traffic Gbit/h~A,B,3 | per hour | demand (as is) | 3
          traffic:from,to,gbit_per_day~A,B,3 | per day | demand (as is) | 3
          traffic:from,to,Daily volume (Gbit)~A,B,3 | per day | demand (as is) | 3
          traffic:from,to,Monthly traffic Gb~A,B,3 | per month | demand (as is) | 3
          traffic:from,to,Gbit/uur~A,B,3 | 'uur' | demand | 3
          traffic:from,to,demand (thousand Mbps)~A,B,3 | read as Mbit/s | demand (as is) | 0.003
          traffic:Gbit/day,A,B~A,,3~B,, | per day | demand (as is) | 3
          traffic:Traffic in Gbit per day~from,to,demand~A,B,3 | per day | demand (as is) | 3
          traffic:Traffic in thousands of Gbps~from,to,demand~A,B,3 | thousands | demand (as is) | 3
          traffic:Traffic x 100 Mbps~from,to,demand~A,B,3 | 100 Mbps | demand (100 Mbit/s) | 0.3
          traffic:from,to,Gbps,Forecast~A,B,3,base~A,B,5,high | tells apart | matrix | 3
          traffic:from,to,Gbps,hour~A,B,3,1~A,B,5,2 | tells apart | matrix | 3
          traffic:from,to,Gbps,Window~A,B,3,day~A,B,5,night | tells apart | ignore | 8
          traffic:from,to,Gbps,Include~A,B,3,yes~B,A,5,no | which rows count | ignore | 3
          traffic:from,to,Gbps,p95~A,B,3,5 | may hold traffic too | ignore | 3
          Traffic growth:from,to,Gbps~A,B,3 | is read as the traffic | traffic | 3
          Population matrix:,A,B~A,,3G~B,, | is read as the traffic | traffic | 3
          """)
  void aboutTraffic(String table, String doubt, String meaning, double first) {
    assertEquals(first, follow(LINK + table, doubt, meaning).network().demands().get(0).value());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          capacity,cost EUR/month~100G,50 | different periods | cost (as is)
          Prices in EUR per year~capacity,cost~100G,50 | different periods | cost (as is)
          capacity,EUR,available~100G,50,yes~400G,9,no | not on sale | ignore
          capacity,EUR,status~100G,50,current~400G,9,EOL | not on sale | ignore
          capacity,EUR,discount~100G,50,20% | percentages | ignore
          """)
  void aboutModules(String table, String doubt, String meaning) {
    Network network =
        follow("from,to,Setup (EUR)~A,B,5 @modules:" + table, doubt, meaning).network();
    assertEquals(50, network.links().get(0).modules().get(0).cost());
  }

  @Test
  void aboutAListOfLinksUnderUnknownHeaders() {
    String text = "from,to~A,B~B,C @Trassen:name,Strecken~d1,A_B;B_C";
    assertEquals(
        List.of(new RiskGroup("d1", List.of("A_B", "B_C"))),
        follow(text, "may hold the risk groups", "risk_groups").riskGroups());
  }

  @Test
  void namingAColumnDoesNotHideItsScale() {
    ProblemFiles files = new Tables(folder, "from,to,Nx100G~A,B,3").files();
    assertContains(
        Tables.warnings(files.column("Nx100G", "capacity").read()),
        "column(\"Nx100G\", \"capacity (100 Gbit/s)\")");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "from,to,capacity,State~A,B,5,OK~B,C,5,TX",
        "from,to,capacity,Provider~A,B,5,Colt~B,C,5,Colt~A,B,5,Zayo~B,C,5,Zayo",
        "from,to,capacity,Year~A,B,5,2019~A,B,5,2021~B,C,5,2019~C,D,5,2020~D,A,5,2018",
        "from,to,capacity~A,B,5~# North~B,C,5~# C,A,5 retired~C,D,5",
        "from,to,capacity,,Owner~A,B,5,,us",
        LINK + "traffic:from,to,Monthly peak (Gbps)~A,B,3",
        LINK + "traffic:Monthly traffic report in Gbps~from,to,demand~A,B,3",
        LINK + "traffic:from,to,5G traffic (Gbps)~A,B,3",
        LINK + "traffic:from,to,Gbps,Class,Region~A,B,3,gold,N~A,B,5,bronze,N~B,A,1,gold,S",
        LINK + "Traffic Germany:from,to,Gbps~A,B,3",
        LINK + "traffic:from,to,Gbps~A,B,3 @Distances:,A,B~A,,300~B,300,",
        LINK + "Distance matrix:,A,B~A,,300~B,300,",
        LINK + "modules:capacity,cost,unit~100G,5,each"
      })
  void plainTablesNeedNone(String text) {
    assertEquals(List.of(), new Tables(folder, text).read().warnings());
  }
}
