package org.metricut.cli.commands;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.metricut.cli.CommandRun;
import org.metricut.cli.Workbooks;
import org.metricut.io.ProblemFiles;
import org.metricut.model.Demand;

/**
 * A demand's own growth and protected share, and a column or sheet for each period. P reaches R
 * directly on 80, and over Q on 20. More comes in modules of 10, at 1 each.
 */
class TrafficColumnsTest {
  private static final String LINKS =
      "source,target,capacity,metric\nP,R,80,1\nP,Q,20,5\nQ,R,20,5\n";

  @TempDir Path folder;
  private Path net;

  @BeforeEach
  void writeNetwork() throws IOException {
    net = Files.createDirectory(folder.resolve("net"));
    write("links", LINKS);
    write("modules", "capacity,cost\n10,1\n");
  }

  private Path write(String table, String text) throws IOException {
    return Files.writeString(net.resolve(table + ".csv"), text);
  }

  private CommandRun run(String command, String options, Object... more) {
    return CommandRun.of(
        Stream.of(
                Stream.of(command, net),
                Stream.of(more),
                Stream.of(options.split(" ", -1)).filter(word -> !word.isEmpty()))
            .flatMap(words -> words)
            .toArray());
  }

  private static void assertPeriods(CommandRun check, String names, double... loads)
      throws IOException {
    JsonNode periods = check.json().get("periods");
    assertEquals(
        List.of(names.split(";", -1)),
        periods.valueStream().map(period -> period.get("name").asText()).toList());
    for (int p = 0; p < loads.length; p++) {
      assertEquals(
          80 / loads[p], check.json().at("/scenarios/" + p + "/headroom").asDouble(), 1e-6);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"growth,50%,0%", "Annual growth (%),50,0", "GrowthRate,0.5,0"})
  void aDemandsGrowthPrevailsOverItsClassAndTheOption(String form) throws IOException {
    String[] cells = form.split(",", -1);
    write("classes", "class,growth\nvideo,100%\n");
    write(
        "traffic",
        "source,target,demand,class,%s\nP,R,16,video,%s\nP,R,4,video,%s\nP,R,8,video,\nP,R,10,,\n"
            .formatted((Object[]) cells));
    String options = "--routing ecmp --periods 2 --period-growth 10%";
    assertPeriods(
        run("check", options + " --json").exits(3), "1;2", 24 + 4 + 16 + 11, 36 + 4 + 32 + 12.1);
    run("check", options).prints("demands with a growth of their own 0% to 50%, other traffic 10%");
    run("check", "").exits(0).prints("growth is not applied");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "--routing ecmp",
        "--routing integer",
        "--routing single-path",
        "--protection shared",
        "--protection dedicated"
      })
  void everyRoutingProtectsOnlyWhatIsMarked(String routing) throws IOException {
    write("classes", "class,protected\ngold,yes\nbulk,no\n");
    write(
        "traffic",
        "source,target,demand,class,Protection\nP,R,25,gold,N\nP,R,30,bulk,Y\nP,R,15,bulk,\n");
    Path solution = folder.resolve("s.json");
    String options = (routing + " --survive links").strip();
    // The detour must take 30, so each of its two links needs one module.
    assertEquals(
        2,
        run("solve", options + " --json", "--solution", solution)
            .exits(0)
            .json()
            .get("cost")
            .asDouble());
    run("verify", options, solution)
        .exits(0)
        .prints("0% to 100% of the demands with a share of their own");
    write(
        "traffic",
        "source,target,demand,class,Protection\nP,R,25,gold,Y\nP,R,30,bulk,Y\nP,R,15,bulk,\n");
    run("verify", options, solution).exits(3);
  }

  @Test
  void tunnelsRefuseAShareAndADemandThatIsProtectedInOnlySomeMatrices() throws IOException {
    write("traffic", "source,target,demand,protected\nP,R,40,50%\n");
    run("check", "--survive links").exits(0);
    run("check", "--protection dedicated").refuses("demand P_R protects 0.5");
    write("traffic", "source,target,demand,protected,matrix\nP,R,9,yes,a\nP,R,9,no,b\n");
    run("check", "--protection dedicated").refuses("only some");
  }

  @Test
  void convertAndExportKeepThem() throws IOException {
    write("traffic", "source,target,demand,CAGR,protected\nP,R,16,12.5%,25%\nP,R,4,,no\nQ,R,3,,\n");
    Path copy = folder.resolve("copy");
    run("convert", "--read-all", copy).exits(0).prints("nothing lost");
    List<Demand> demands = ProblemFiles.of(copy).readAll().read().network().demands();
    assertEquals(
        Demand.builder("P_R", "P", "R", 16).growth(0.125).protectedShare(0.25).build(),
        demands.get(0));
    assertEquals(ProblemFiles.of(net).read().network().demands(), demands);
    assertTrue(Files.readString(copy.resolve("metricut.csv")).contains("format_version,3"));
    assertTrue(
        run("convert", "", folder.resolve("n.xml"))
            .err()
            .contains("growth and the protected share"));

    write("traffic", "source,target,demand,growth,protected\nP,R,16,25%,50%\n");
    String own = exported("");
    assertNotEquals(own, exported("--column growth=ignore"));
    write("traffic", "source,target,demand,class\nP,R,16,a\n");
    write("classes", "class,growth,protected\na,25%,50%\n");
    assertEquals(own, exported(""));
  }

  private String exported(String options) throws IOException {
    Path file = folder.resolve("m.lp");
    run("export", options + " --periods 1 --survive links", file).exits(0);
    return Files.readString(file);
  }

  @Test
  void aBadCellIsAnErrorOnlyWhereItCountsAndOtherThingsStayUnread() throws IOException {
    write("traffic", "source,target,demand,growth,protected\nP,R,6,25,yes\nQ,R,2,5,150%\n");
    run("check", "--strict").exits(0).prints("Not read 'growth', 'protected'");
    run("check", "--periods 2")
        .refuses("line 2", "could be 25%", "--column 'growth=traffic.ignore'");
    run("check", "--survive links").refuses("line 3", "is no share");
    run(
            "check",
            "--survive links --periods 2 --column growth=traffic.ignore --column protected=ignore")
        .exits(0);
    write("traffic", "source,target,demand,Growth (Gbps),protected\nP,R,6,1,SNCP\n");
    run("check", "--survive links --periods 2 --column demand=demand")
        .exits(0)
        .prints("Not read 'Growth (Gbps)', 'protected'");
  }

  /** Ignoring the column reads the file as earlier releases did. */
  @ParameterizedTest
  @ValueSource(strings = {"s.json", "s.txt"})
  void aSolutionThatRoutesAPairsRowsAsOneStillVerifies(String name) throws IOException {
    write(
        "traffic",
        "source,target,demand,protected,max_hops\nP,R,12,no,\nP,R,18,yes,\nP,R,5,yes,2\n");
    Path solution = folder.resolve(name);
    run("solve", "--survive links --column protected=ignore", "--solution", solution).exits(0);
    run("verify", "--survive links", solution).exits(0);
    run("verify", "--survive links --growth 1.1", solution).exits(3);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "2033,2031,2032|2031;2032;2033",
        "Demand (2033),Demand (2031),Demand (2032)|2031;2032;2033",
        "Peak FY33 (Gbps),Peak FY31 (Gbps),Peak FY32 (Gbps)|FY31;FY32;FY33",
        "Q1 2032,Q3 2031,Q4 2031|Q3 2031;Q4 2031;Q1 2032",
        "2033F,2031A,2032E|2031;2032;2033",
        "Year 10,Year 8,Year 9|Year 8;Year 9;Year 10"
      })
  void aColumnForEachPeriod(String headers, String names) throws IOException {
    write("traffic", "From,To,Cost 2031," + headers + "\nP,R,7,90,20,30\nP,R,7,10,0,10\n");
    CommandRun check = run("check", "--routing ecmp --json").exits(3);
    assertPeriods(check, names, 20, 40, 100);
    assertEquals(List.of("Cost 2031"), check.json().get("unread").findValuesAsText("column"));
  }

  @Test
  void periodsMayStandBeforeTheEnds() throws IOException {
    write("traffic", "2032,2031,target,source\n40,20,R,P\n1,1,R,Q\n");
    assertPeriods(run("check", "--routing ecmp --json"), "2031;2032", 20, 40);
  }

  @Test
  void columnsThatMayBeOtherThingsWaitForTheUsersWord() throws IOException {
    write("traffic", "source,target,Bedarf 2031,Bedarf 2032\nP,R,20,40\n");
    run("check", "").refuses("no column demand");
    assertPeriods(
        run(
            "check",
            "--routing ecmp --json",
            "--column=Bedarf 2031=demand",
            "--column=Bedarf 2032=demand"),
        "2031;2032",
        20,
        40);
    write("traffic", "source,target,Peak 2031,Average traffic 2031\nP,R,20,10\n");
    run("check", "").refuses("could both be demand");
    write("traffic", "source,target,2031,2032\nP,R,20,400\n");
    assertEquals(
        0, run("check", "--json --column 2031=demand").exits(0).json().get("periods").size());
  }

  @Test
  void aSheetOrFileForEachPeriod() throws IOException {
    String early = "source,target,demand\nP,R,20\n";
    String late = ",P,Q,R\nP,,,100\nQ,,,\nR,0,,\n";
    Path book =
        Workbooks.write(folder.resolve("b.xlsx"), "links", LINKS, "2032", late, "2031", early);
    assertPeriods(
        CommandRun.of("check", book, "--routing=ecmp", "--json", "--read-all").exits(3),
        "2031;2032",
        20,
        100);
    assertPeriods(run("check", "--routing ecmp --json", "--traffic", book), "2031;2032", 20, 100);
    Workbooks.write(book, "Trunks", LINKS, "Forecast", "source,target,2031,2032\nP,R,20,100\n");
    assertPeriods(CommandRun.of("check", book, "--routing=ecmp", "--json"), "2031;2032", 20, 100);

    Path first = write("traffic_2031", early);
    Path second = write("traffic_2032", late);
    assertPeriods(run("check", "--routing ecmp --json --read-all"), "2031;2032", 20, 100);
    // Named one by one, they are matrices, as stored solutions know them.
    for (CommandRun named :
        List.of(
            run("check", "--json", "--traffic", first, second),
            run("check", "--json --sheet traffic_2031=traffic --sheet traffic_2032=traffic"))) {
      assertEquals("normal@traffic_2032", named.json().at("/scenarios/1/name").asText());
    }
  }

  @Test
  void tooManyScenariosAreCountedBeforeAnyIsMade() throws IOException {
    StringBuilder rows = new StringBuilder("source,target,demand,matrix\n");
    for (int matrix = 0; matrix < 1500; matrix++) {
      rows.append("P,R,1,m").append(matrix).append('\n');
    }
    write("traffic", rows.toString());
    // 100 periods of 1500 matrices, each with the normal state, 3 links and 3 nodes.
    run("check", "--periods 100 --survive links,nodes").refuses("1050000 scenarios");
  }
}
