package org.metricut.cli.commands;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.metricut.cli.CommandRun;
import org.metricut.io.NetworkFiles;

class InfoAndConvertTest {
  private static final Path ALPS = CommandRun.ROOT.resolve("instances/alps");

  @TempDir Path folder;

  private Path file(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  @Test
  void describesTheExample() throws IOException {
    CommandRun.of("info", ALPS)
        .exits(0)
        .prints(
            "Installed 1100 on 7 links", "1149.5 in 12 demands", "Nothing looks like a mistake");
    JsonNode json = CommandRun.of("info", ALPS, "--json").exits(0).json();
    assertEquals(7, json.get("nodes").asInt());
    assertEquals(11, json.get("links").asInt());
    assertEquals(2857, json.get("lengthKm").asDouble());
    assertEquals(2, json.get("riskGroups").asInt());
  }

  @Test
  void pointsOutLikelyMistakes() throws IOException {
    file(
        "links.csv",
        """
        id,from,to,capacity,km
        a,Bonn,Trier,10,5
        b,Trier,Mainz,10,
        c,Mainz,Bonn,10,
        d,Mainz,Bonn,10,
        e,Tirer,Mainz,0,
        f,Trier,Bonn,10,
        g,bonn,Ulm,10,
        """);
    file(
        "nodes.csv",
        "id,lon,lat\nBonn,7.1,50.7\nTrier,6.6,49.8\nMainz,0,0\nTirer\nbonn\nUlm\nKiel\n");
    file("modules.csv", "capacity,cost,link\n10,0,a\n");
    file("traffic.csv", "from,to,demand\nBonn,Trier,2e6\nBonn,Tirer,1\n");
    CommandRun.of("info", folder)
        .exits(0)
        .prints(
            "Components 3, of sizes 4, 2, 1",
            "Bridges 2: e, g",
            "nodes without a link: Kiel",
            "spacing: Bonn / bonn",
            "may be misspelt: Tirer / Trier",
            "latitude 0: Mainz",
            "nothing on sale: e",
            "costs nothing: a",
            "between their ends: a",
            "an earlier one: d",
            "both directions: a, f",
            "whatever is bought: Bonn_Tirer",
            "demand is 2000000 and the largest capacity 10; are they in the same unit?");
  }

  @Test
  void metricsAreDescribedAndKeptOrListedAsLost() throws IOException {
    Path links =
        file(
            "l.csv",
            """
            id,from,to,capacity,OSPF cost,reverse_metric
            a,Bonn,Ulm,10,20,500
            b,Ulm,Kiel,10,7,
            c,Kiel,Bonn,10,2.5,
            """);
    CommandRun.of("info", links).exits(0).prints("IGP metrics 7 to 500 on 2 links");
    JsonNode json = CommandRun.of("info", links, "--json").exits(0).json();
    assertEquals(2, json.get("linksWithMetric").asInt());
    assertEquals(7, json.get("minMetric").asInt());
    assertEquals(500, json.get("maxMetric").asInt());
    assertTrue(json.get("notes").toString().contains("the metric of link c is '2.5'"));
    assertTrue(CommandRun.of("info", ALPS, "--json").json().get("minMetric").isNull());

    JsonNode tables =
        CommandRun.of("convert", links, folder.resolve("t"), "--json", "--strict").exits(0).json();
    assertEquals(1, tables.get("losses").size());
    assertTrue(tables.get("losses").toString().contains("cannot be read are left out: c."));
    CommandRun.of("info", folder.resolve("t")).prints("IGP metrics 7 to 500 on 2 links");
  }

  @Test
  void convertSaysWhatIsLost() throws IOException {
    JsonNode xml =
        CommandRun.of("convert", ALPS, folder.resolve("a.xml"), "--json").exits(0).json();
    assertEquals("xml", xml.get("format").asText());
    for (String loss : List.of("risk groups", "lengths", "Frozen", "'Zürich'")) {
      assertTrue(xml.get("losses").toString().contains(loss), loss);
    }
    CommandRun.of("convert", folder.resolve("a.xml"), folder.resolve("t")).prints("nothing lost");
    CommandRun.of("convert", folder.resolve("t"), folder.resolve("n"), "--to", "native").exits(0);
    assertEquals(
        NetworkFiles.read(folder.resolve("a.xml")), NetworkFiles.read(folder.resolve("n")));
  }

  @Test
  void everyFormOfTheExampleCostsTheSame() throws IOException {
    for (String table : List.of("links", "nodes", "modules", "traffic", "risk_groups")) {
      String text = Files.readString(ALPS.resolve(table + ".csv")).replace("\uFEFF", "");
      String german = "sep=;\nEntwurf\n\n" + text.replace(',', ';').replace('.', ',');
      Files.writeString(folder.resolve(table + ".csv"), german, Charset.forName("windows-1252"));
    }
    Path converted = folder.resolve("converted");
    CommandRun.of("convert", ALPS, converted).exits(0);
    double cost = cost(ALPS);
    assertTrue(cost > 0);
    for (Path form : List.of(ALPS.resolveSibling("alps.xlsx"), folder, converted)) {
      assertEquals(cost, cost(form), 1e-6 * cost, form.toString());
    }
  }

  private static double cost(Path network) throws IOException {
    return CommandRun.of("solve", network, "--gap", "1e-7", "--json")
        .exits(0)
        .json()
        .get("cost")
        .asDouble();
  }

  @Test
  void badInputIsOneMessageAndHarmsNoFile() throws IOException {
    Path links = file("l.csv", "from,to\nBonn,Ulm\n");
    Path old = file("old.txt", "old");
    Path traffic = file("t.csv", "from,to,demand\nBon,Ulm,1\n");
    CommandRun.of("convert", links, old, "--traffic", traffic)
        .refuses("t.csv, line 2, column 1 (from): 'Bon'", "did you mean 'Bonn'?");
    CommandRun.of("convert", links, links, "--to", "xml").refuses("would overwrite the input");
    CommandRun.of("convert", links, folder.resolve("no/x.txt")).refuses("there is no folder");
    CommandRun.of("convert", links, folder.resolve("x.xlsx")).refuses("cannot be written as .xlsx");
    assertEquals("old", Files.readString(old));
    assertEquals("from,to\nBonn,Ulm\n", Files.readString(links));
  }
}
