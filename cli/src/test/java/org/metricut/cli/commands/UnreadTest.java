package org.metricut.cli.commands;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.metricut.cli.CommandRun;
import org.metricut.cli.Workbooks;
import org.metricut.io.ProblemFiles;
import org.metricut.model.InputException;
import org.metricut.model.Unread;

/** What is not read stands beside every answer, can be forbidden, and can be set aside. */
class UnreadTest {
  private static final String LINKS =
      "source,target,capacity,metric\nP,Q,50,1\nQ,R,50,1\nP,R,50,1\n";
  private static final String TRAFFIC = "source,target,demand\nP,R,20\n";

  @TempDir Path folder;

  private Path file(String name, String text) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    return Files.writeString(folder.resolve(name), text);
  }

  private static CommandRun run(List<?> args, Object... more) {
    return CommandRun.of(Stream.concat(args.stream(), Stream.of(more)).toArray());
  }

  private static Set<String> unread(JsonNode result) {
    assertTrue(result.get("unread").isArray());
    return result
        .get("unread")
        .valueStream()
        .map(part -> part.get("table").textValue() + "/" + part.get("column").textValue())
        .collect(Collectors.toSet());
  }

  /** Holds the list, and sets it all aside both by the JSON's names and by the refusal's advice. */
  private void expect(List<?> args, String... parts) throws IOException {
    JsonNode result = run(args, "--json").exits(0).json();
    assertEquals(Set.of(parts), unread(result));
    List<String> byName = new ArrayList<>(List.of("--json", "--read-all"));
    for (JsonNode part : result.get("unread")) {
      byName.add(
          part.get("column").isNull()
              ? "--sheet=" + part.get("table").textValue() + "=ignore"
              : "--column=" + part.get("column").textValue() + "=ignore");
    }
    assertEquals(Set.of(), unread(run(args, byName.toArray()).exits(0).json()));
    followAdvice(args);
  }

  private JsonNode followAdvice(List<?> args) throws IOException {
    String refusal = run(args, "--read-all").exits(2).err();
    String advice = refusal.substring(refusal.indexOf("set it aside with "));
    Path options =
        file(
            "advice/options",
            Pattern.compile("--(column|sheet) '.*?ignore'")
                .matcher(advice)
                .results()
                .map(option -> option.group() + "\n")
                .collect(Collectors.joining()));
    return run(args, "--read-all", "--json", "--options", options).exits(0).json();
  }

  @Test
  void everyTableAndFileOfAFolder() throws IOException {
    file(
        "net/links.csv",
        "source,target,capacity,Owner's tag,\nP,Q,50,a,x\nQ,R,50,b,y\nP,R,50,c,z\n");
    file("net/nodes.csv", "id,Street\nP,a\nQ,b\nR,c\n");
    file("net/modules.csv", "capacity,cost,Maker\n50,3,a\n");
    file("net/traffic.csv", ",P,Q,R,Total\nP,,1,2,3\nQ,1,,1,2\nR,4,0,,4\n");
    file("net/classes.csv", "class,growth,Colour\ngold,5%,a\n");
    file("net/cards.csv", "speed,ports,cost,Shelf\n50,4,2,a\n");
    file("net/ports.csv", "node,speed,free,Room\nP,50,1,a\n");
    file("net/risk_groups.csv", "group,link,Dug by\nbridge,P_Q,a\n");
    file("net/metricut.csv", "key,value,Why\nformat_version,2,a\n");
    file("net/minutes.txt", "Nothing was decided.\n");
    file("net/forecast.ods", "not opened");
    file("net/logo.png", "no table");
    expect(
        List.of("info", folder.resolve("net")),
        "links/Owner's tag",
        "links/column 5",
        "nodes/Street",
        "modules/Maker",
        "traffic/Total",
        "classes/Colour",
        "cards/Shelf",
        "ports/Room",
        "risk_groups/Dug by",
        "metricut/Why",
        "minutes/null",
        "forecast/null");
  }

  @Test
  void sheetsOfWorkbooksWhereverTheyAreNamed() throws IOException {
    Path book =
        Workbooks.write(
            folder.resolve("plan.xlsx"),
            "IP trunks",
            "source,target,capacity,Bay\nP,Q,50,a\nQ,R,50,b\n",
            "traffic",
            TRAFFIC,
            "Cover",
            "Hello");
    expect(List.of("check", book), "IP trunks/Bay", "Cover/null");
    expect(List.of("check", book, "--traffic", book), "IP trunks/Bay", "Cover/null");
    Path other =
        Workbooks.write(
            folder.resolve("other.xlsx"), "traffic", TRAFFIC, "srlg", "group,link\ng,P_Q\n");
    expect(List.of("check", file("net/links.csv", LINKS), "--traffic", other), "srlg/null");
    Workbooks.write(folder.resolve("net/traffic.xlsx"), "Today", TRAFFIC, "Draft", TRAFFIC);
    expect(List.of("check", folder.resolve("net")), "Draft/null");
  }

  @Test
  void attributesOfGraphsAndOtherFormats() throws IOException {
    String[] parts = {"graph/author", "nodes/floor", "edges/paint"};
    expect(
        List.of(
            "info",
            file(
                "g.gml",
                """
        graph [ multigraph 1 author "a" node [ id 0 floor 2 ] node [ id 1 ]
          edge [ source 0 target 1 capacity 5 paint "red" ] ]
        """)),
        parts);
    expect(
        List.of(
            "info",
            file(
                "g.json",
                """
        {"graph": {"author": ["a"]}, "nodes": [{"id": 0, "floor": 2}, {"id": 1}],
         "links": [{"source": 0, "target": 1, "capacity": 5, "paint": "red"}]}
        """)),
        parts);
    expect(
        List.of(
            "info",
            file(
                "g.graphml",
                """
        <graphml><key id="a" attr.name="author"/><key id="f" attr.name="floor"/><key id="p" attr.name="paint"/>
        <graph><data key="a">a</data><node id="0"><data key="f">2</data></node><node id="1"/>
        <edge source="0" target="1"><data key="p">red</data></edge></graph></graphml>
        """)),
        parts);
    expect(
        List.of(
            "check",
            file(
                "r.graph",
                "NODES 2\nlabel x y z\na 1 1 1\nb 2 2 2\n\nEDGES 1\nlabel src dest weight bw delay\ne 0 1 1 9 3\n"),
            "--traffic",
            file("r.demands", "DEMANDS 1\nlabel src dest bw rank\nd 0 1 4 1\n")),
        "nodes/z",
        "edges/delay",
        "demands/rank");
    Path xml = folder.resolve("square.xml");
    CommandRun.of("convert", CommandRun.SQUARE, xml).exits(0);
    Files.writeString(
        xml, Files.readString(xml).replaceFirst("<link id", "<link state=\"down\" id"));
    expect(List.of("info", xml), "link/state");
  }

  @Test
  void theTablesOfFlow() throws IOException {
    file("net/links.csv", LINKS);
    file("net/traffic.csv", TRAFFIC);
    Path net = folder.resolve("net");
    Path weights = file("net/worth.csv", "demand,weight,Asked by\nP_R,2,a\n");
    Path costs =
        Workbooks.write(
            folder.resolve("c.xlsx"), "costs", "link,cost,Basis\nP_R,2,a\n", "Old", "x");
    List<Object> args =
        List.of("flow", net, "--problem", "min-cost-total", "--weights", weights, "--costs", costs);
    expect(args, "worth/Asked by", "costs/Basis", "Old/null");
    run(args, "--column", "Asked for=ignore").refuses("Asked for");
    Path lengths = folder.resolve("lengths.csv");
    run(args, "--csv", lengths).exits(0).prints("Not read", "'Basis'");
    Files.delete(weights);
    CommandRun.of("flow", net, "--start", lengths, "--read-all").exits(0);
    Files.writeString(lengths, Files.readString(lengths).replace("capacity", "Tint"));
    expect(List.of("flow", net, "--start", lengths), "lengths/Tint");
  }

  @Test
  void adviceSparesTheTablesThatReadTheSameHeader() throws IOException {
    file("net/links.csv", "source,target,capacity,Price\nP,Q,0,a\nQ,R,0,b\n");
    file("net/nodes.csv", "id,Price\nP,a\nQ,b\nR,c\n");
    file("net/modules.csv", "capacity,Price\n50,3\n");
    file("net/traffic.csv", TRAFFIC);
    JsonNode result = followAdvice(List.of("solve", folder.resolve("net")));
    assertEquals(6, result.get("cost").asDouble());
    run(
            List.of("info", folder.resolve("net"), "--read-all", "--column=Price=ignore"),
            "--column=Price=modules.cost")
        .exits(0)
        .prints("2 with modules");
  }

  @Test
  void everyCommandAndOutputNamesThem() throws IOException {
    file("net/links.csv", LINKS);
    file("net/traffic.csv", "source,target,demand,Remark\nP,R,20,soon\n");
    Path net = folder.resolve("net");
    file("net/modules.csv", "capacity,cost\n50,3\n");
    Path solution = net.resolve("design.txt");
    Path report = folder.resolve("r.html");
    Path book = folder.resolve("w.xlsx");
    String words = "'Remark' in traffic.csv";
    CommandRun.of("solve", net, "-q", "--strict", "--report", report, "--workbook", book)
        .exits(0)
        .prints("Not read " + words);
    assertTrue(Files.readString(report).contains("Not read"));
    try (ZipFile zip = new ZipFile(book.toFile())) {
      byte[] strings = zip.getInputStream(zip.getEntry("xl/sharedStrings.xml")).readAllBytes();
      assertTrue(new String(strings, StandardCharsets.UTF_8).contains("Remark"));
    }
    CommandRun.of("solve", net, "--solution", solution, "--read-all").refuses(words);
    assertFalse(Files.exists(solution));
    for (List<Object> args :
        List.<List<Object>>of(
            List.of("check", net, "-q"),
            List.of("tune", net, "-q"),
            List.of("flow", net, "-q"),
            List.of("info", net),
            List.of("convert", net, folder.resolve("copy.xml")),
            List.of("solve", net, "--solution", solution),
            List.of("verify", net, solution, "-q"))) {
      run(args).exits(0).prints(words);
      assertEquals(Set.of("traffic/Remark"), unread(run(args, "--json").json()), args.toString());
      run(args, "--read-all").refuses(words);
    }
    Files.delete(solution);
    CommandRun.of("export", net, folder.resolve("m.lp"), "--read-all").refuses(words);
    CommandRun.of("generate", "traffic", net, folder.resolve("t.xml"), "--read-all").refuses(words);
  }

  @Test
  void theExamplesAndTheirConversionsAreReadWhole() throws IOException {
    for (String name :
        "alps alps.xlsx nordic operator.xlsx iberia.txt triangle.gml detour.dow".split(" ", -1)) {
      Path copy = folder.resolve(name.replace('.', '-'));
      CommandRun.of("convert", CommandRun.ROOT.resolve("instances/" + name), copy, "--read-all")
          .exits(0);
      CommandRun.of("info", copy, "--read-all").exits(0);
    }
  }

  @Test
  void javaListsAndForbidsThem() throws IOException {
    Path links = file("trunks.csv", "source,target,Bay\nP,Q,a\n");
    ProblemFiles files = ProblemFiles.of(links);
    assertEquals(
        List.of(new Unread(links, "trunks", Optional.of("Bay"), "--column 'Bay=links.ignore'")),
        files.read().unread());
    assertThrows(InputException.class, files.readAll()::read);
    assertEquals(List.of(), files.readAll().column("bay", "ignore").read().unread());
  }
}
