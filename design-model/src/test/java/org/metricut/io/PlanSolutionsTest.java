package org.metricut.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.metricut.io.Scratch.assertContains;
import static org.metricut.io.Scratch.assertRefused;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.metricut.model.Design;
import org.metricut.model.LinkMetric;
import org.metricut.model.PathFlow;
import org.metricut.model.Problem;
import org.metricut.model.Routing;
import org.metricut.model.Scenario;
import org.metricut.model.Solution;
import org.metricut.verify.Verification;
import org.metricut.verify.Verifier;

/** Solutions with cards, retirements, periods and protected shares. */
class PlanSolutionsTest {
  private static final String NETWORK =
      "id,from,to,capacity,member_speed~ab,A,B,10,10~bc,B,C,10,10~ac,A,C,10,10"
          + " @modules:capacity,cost~10,1~100,5";
  private static final String CARDS = " @cards:name,speed,ports,cost~big,100,8,3";
  private static final Design PLAN =
      Design.builder()
          .period(0)
          .buy("bc", 10, 1)
          .period(1)
          .period(2)
          .buy("bc", 10, 2)
          .retire("ab")
          .buy("ab", 100, 1)
          .card("A", "big", 1)
          .card("B", "big", 1)
          .build();

  @TempDir Path folder;

  private Problem.Builder problem(String more) {
    return new Tables(folder, NETWORK + more).clean().toProblem();
  }

  private Problem inYears(int... years) {
    String rows =
        IntStream.of(years).mapToObj(year -> "~A,B,1," + year).collect(Collectors.joining());
    return problem(CARDS + " @traffic:from,to,demand,period" + rows).uniformBundles().build();
  }

  private Path stored(Design design, String name) {
    Path file = folder.resolve(name);
    SolutionFiles.writeDesign(file, inYears(2027, 2028, 2029), design);
    return file;
  }

  @ParameterizedTest
  @ValueSource(strings = {"plan.json", "plan.json.gz"})
  void aPlanReadsBackTheSame(String name) {
    Problem problem = inYears(2027, 2028, 2029);
    Design withMetric = PLAN.toBuilder().metric("ac", new LinkMetric(3, 4)).build();
    for (Design design :
        List.of(PLAN, withMetric, PLAN.until(2), Design.builder().period(1).build())) {
      assertEquals(design, SolutionFiles.readDesign(stored(design, name), problem));
      assertEquals(design, SolutionFiles.readDesign(stored(design, name), problem.network()));
    }
    Routing direct =
        Routing.builder().route("A_B", List.of(new PathFlow(1, List.of("ab")))).build();
    Solution solution =
        new Solution(
            PLAN,
            problem.scenarios().stream().collect(Collectors.toMap(Scenario::name, any -> direct)));
    SolutionFiles.write(folder.resolve(name), problem, solution);
    assertEquals(solution, SolutionFiles.read(folder.resolve(name), problem));
  }

  @Test
  void theFirstVersionIsWrittenWhereItSuffices() throws IOException {
    assertContains(Files.readString(stored(PLAN.until(1), "a.json")), "\"formatVersion\":1");
    for (Design.Builder design :
        List.of(
            Design.builder().retire("ab"),
            Design.builder().card("A", "big", 1),
            Design.builder().period(0))) {
      Path file = stored(design.build(), "b.json");
      String text = Files.readString(file);
      assertContains(text, "\"formatVersion\":2");
      Files.writeString(file, text.replace("\"formatVersion\":2", "\"formatVersion\":1"));
      assertRefused(() -> SolutionFiles.readDesign(file, inYears(2027)), "version 1 cannot hold");
    }
  }

  @Test
  void periodsAreMatchedByName() {
    Path file = stored(PLAN, "plan.json");
    Design later = SolutionFiles.readDesign(file, inYears(2026, 2027, 2028, 2029));
    assertEquals(Design.EMPTY, later.until(0));
    assertEquals(PLAN.periods(), later.periods().subList(1, 4));
    for (Problem other : List.of(inYears(2028, 2029, 2030), inYears(2027, 2028))) {
      assertRefused(
          () -> SolutionFiles.readDesign(file, other),
          "plan.json, line",
          "periods 2027, 2028, 2029");
      assertRefused(() -> SolutionFiles.read(file, other), "but the problem has");
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          "count":3       | "count":4       | do not add up to the final network, for link bc
          "retired":true, | ''              | for link ab
          "count":1},     | "count":2},     | the cards at A
          "node":"B"      | "node":"A"      | two counts for card big
          "node":"B"      | "node":"Z"      | unknown node 'Z'
          "big","count":1 | "big","count":1.5 | whole number
          "2028"          | "2027"          | listed twice
          "name":"2028",  | ''              | no "name"
          """)
  void damageIsRefused(String before, String after, String cause) throws IOException {
    Path file = stored(PLAN, "plan.json");
    Files.writeString(file, Files.readString(file).replaceFirst(Pattern.quote(before), after));
    assertRefused(() -> SolutionFiles.readDesign(file, inYears(2027, 2028, 2029)), "line", cause);
  }

  @Test
  void sndlibIsRefusedBeforeSolving() {
    Path file = folder.resolve("plan.txt");
    Problem plain = problem("").build();
    Map<String, Problem> needs = new LinkedHashMap<>();
    needs.put("periods", problem("").periods(2).build());
    needs.put("retirements", problem("").uniformBundles().build());
    needs.put("line cards", problem(CARDS).build());
    needs.forEach(
        (what, problem) -> {
          assertRefused(() -> SolutionFiles.requireCanHold(file, problem), "no " + what, ".json");
          assertRefused(() -> SolutionFiles.requireCanHoldDesign(file, problem), "no " + what);
        });
    assertRefused(() -> SolutionFiles.writeDesign(file, plain, PLAN.until(2)), "no line cards");
    assertFalse(Files.exists(file));
  }

  /** The normal path of the unprotected demand crosses a failed link, where it must not count. */
  @ParameterizedTest
  @CsvSource({"plan.json,''", "plan.txt,''", "plan.xml,''", "plan.json,2027", "plan.txt,2027"})
  void protectedSharesAndASinglePeriodFitEveryFormat(String name, String period) {
    Tables tables =
        new Tables(
            folder,
            NETWORK
                + " @classes:class,protected~half,50%~none,0% @traffic:from,to,demand,class,period"
                + "~A,B,8,half,#~A,B,2,none,#".replace("#", period));
    Problem problem = tables.clean().toProblem().surviveLinkFailures().build();
    Problem periodless =
        tables.files().column("period", "ignore").read().toProblem().surviveLinkFailures().build();
    Path file = folder.resolve(name);
    for (Problem writer : List.of(problem, periodless)) {
      SolutionFiles.write(file, writer, rerouted(writer));
      Verification verdict = Verifier.verify(problem, SolutionFiles.read(file, problem));
      assertEquals(List.of(), verdict.faults());
      assertEquals(4, verdict.peakLoad(problem.network().linkIndex("bc")));
    }
  }

  private static Solution rerouted(Problem problem) {
    Routing normal =
        Routing.builder()
            .route("A_B_half", List.of(new PathFlow(8, List.of("ab"))))
            .route("A_B_none", List.of(new PathFlow(2, List.of("ab"))))
            .build();
    Map<String, Routing> routings = new LinkedHashMap<>();
    for (Scenario scenario : problem.scenarios()) {
      List<String> path =
          scenario.failedLinks().contains("ab") ? List.of("ac", "bc") : List.of("ab");
      routings.put(
          scenario.name(),
          scenario.isNormal()
              ? normal
              : Routing.basedOn(normal).route("A_B_half", List.of(new PathFlow(4, path))).build());
    }
    return new Solution(Design.EMPTY, routings);
  }
}
