package org.metricut.cli.commands;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.metricut.cli.CommandRun;
import org.metricut.cli.terminal.StandardError;
import org.metricut.model.Design;
import picocli.CommandLine;

/** A warning that clean files give too is one that nobody reads. */
class CleanFilesTest {
  private static final Path INSTANCES = CommandRun.ROOT.resolve("instances");
  private static final Path DATA = CommandRun.ROOT.resolve("../shared/data");

  @ParameterizedTest
  @ValueSource(strings = {"square.txt", "iberia.txt", "alps", "alps.xlsx", "operator.xlsx"})
  void theExamplesPassStrict(String name) {
    CommandRun.of("solve", INSTANCES.resolve(name), "--strict").exits(0);
  }

  @Test
  void theExamplesWithCapacityPassAStrictCheck() {
    Path ducts = INSTANCES.resolve("iberia-ducts.csv");
    for (CommandRun run :
        List.of(
            CommandRun.of("check", CommandRun.IBERIA, "--risk-groups", ducts, "--strict", "--json"),
            CommandRun.of("check", INSTANCES.resolve("alps"), "--strict", "--json"),
            CommandRun.of("flow", CommandRun.IBERIA, "--strict", "--json"))) {
      assertFalse(run.code() == 2 || run.err().contains("warning"), run.err());
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"sndlib/native", "sndlib/xml", "canad", "gins"})
  @Tag("slow")
  void publicDesignProblemsGiveNoWarning(String set) throws IOException {
    for (Path network : networks(set)) {
      assertEquals(List.of(), options(network).pose().warnings(), network.toString());
    }
  }

  @Test
  @Tag("slow")
  void publicFlowProblemsGiveNoWarningWhereNothingIsBought() throws IOException {
    for (Path network : networks("flow")) {
      assertEquals(
          List.of(), options(network).pose().on(Design.EMPTY).warnings(), network.toString());
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"native/abilene.txt", "xml/abilene.xml", "native/geant.txt", "xml/geant.xml"})
  void measuredMatricesGiveNoWarning(String network) throws IOException {
    Stream<Object> line =
        Stream.concat(
            Stream.of(DATA.resolve("sndlib").resolve(network), "--traffic"),
            networks("sndlib/matrices/" + network.replaceAll(".*/|\\..*", "")).stream());
    assertEquals(List.of(), options(line.toArray()).pose().warnings());
  }

  private static List<Path> networks(String set) throws IOException {
    assumeTrue(Files.isDirectory(DATA.resolve(set)), "no public data");
    try (Stream<Path> files = Files.list(DATA.resolve(set))) {
      List<Path> networks =
          files.filter(file -> file.toString().matches(".*\\.(txt|xml|dow)")).toList();
      assertFalse(networks.isEmpty());
      return networks;
    }
  }

  /** Those of a command, without its search. */
  private static ProblemOptions options(Object... line) {
    StandardError.sendTo(new PrintWriter(new StringWriter()));
    return CommandLine.populateCommand(
        new ProblemOptions(), Stream.of(line).map(Object::toString).toArray(String[]::new));
  }
}
