package org.metricut.cli.commands;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.metricut.cli.CommandRun;
import org.metricut.cli.Triangle;

/** What a message advises works when a user follows it. */
class RemediesTest {
  private static final Pattern OPTION =
      Pattern.compile("(--[a-z-]+)(?: to)?(?: ([\\d.]*\\d|modular))?");

  @TempDir Path folder;

  private static String reason(CommandRun run) throws IOException {
    return run.exits(3).json().at("/reason/message").asText();
  }

  @Test
  @Tag("slow")
  void everyOptionThatIsAdvisedGivesADesign() throws IOException {
    Set<String> followed = new TreeSet<>();
    for (int seed = 0; seed < 24; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      Triangle net =
          Triangle.in(folder, 1)
              .table(
                  "links",
                  "id,source,target,capacity,metric,frozen",
                  "AB,A,B," + random.nextInt(20, 60) * (seed % 4 == 2 ? 2 : 1) + ",1,yes",
                  "BC,B,C,60,1," + (random.nextBoolean() ? "yes" : "no"),
                  "CA,C,A,60," + random.nextInt(1, 4) + ",no",
                  "CD,C,D,60,1,no")
              .table("modules", "capacity,cost", "10,1")
              .demands(
                  "A,B," + random.nextInt(15, 40) / (seed % 8 == 0 ? 9 : 1),
                  "B,C,9",
                  seed % 4 == 0 ? "A,D,5" : "A,C,5");
      Map<String, String> options = new LinkedHashMap<>();
      options.put("--routing", List.of("splittable", "ecmp", "single-path").get(seed % 3));
      options.put("--capacity", random.nextBoolean() ? "explicit" : "modular");
      options.put("--growth", "1." + random.nextInt(4));
      options.put("--max-utilization", "0.6");
      options.put("--periods", "2");
      options.put("--period-growth", "0.1");
      if (seed % 2 == 0) {
        options.putAll(Map.of("--survive", "links", "--failure-utilization", "0.4"));
      }
      CommandRun run = solve(net, options);
      String[] parts = run.code() == 3 ? reason(run).split("To mend that, ") : new String[0];
      for (String remedy : parts.length > 1 ? parts[1].split(", or ") : new String[0]) {
        Map<String, String> changed = new LinkedHashMap<>(options);
        if (!remedy.matches(".*(unfreeze|offer|add a link).*")) {
          for (Matcher option = OPTION.matcher(remedy); option.find(); ) {
            changed.put(option.group(1), option.group(2) == null ? "" : option.group(2));
            followed.add(option.group(1));
          }
          assertEquals(0, solve(net, changed).code(), "seed " + seed + ": " + remedy);
        }
      }
    }
    assertTrue(
        followed.containsAll(
            List.of(
                "--growth",
                "--max-utilization",
                "--failure-utilization",
                "--tune-metrics",
                "--skip-disconnected")),
        followed.toString());
  }

  private static CommandRun solve(Triangle net, Map<String, String> options) {
    List<Object> words = new ArrayList<>(List.of("--json", "--threads=1", "--gap=1"));
    options.forEach((name, value) -> words.add(value.isEmpty() ? name : name + "=" + value));
    return net.run("solve", words.toArray());
  }

  /** 44 grows to 48.4, 53.24 and 58.564. With no failure 48 fit, and in one 57. */
  @Test
  void theFirstPeriodThatFailsIsNamedAndWhatWouldNotHelpIsNotAdvised() throws IOException {
    Triangle net =
        Triangle.in(folder, 1)
            .table(
                "links",
                "id,source,target,capacity,metric,frozen",
                "AB,A,B,60,4,yes",
                "BC,B,C,60,4,no",
                "CA,C,A,60,4,no")
            .table("modules", "capacity,cost", "60,1")
            .demands("A,B,44");
    Object[] options = {
      "--routing=ecmp",
      "--survive=links",
      "--max-utilization=80%",
      "--failure-utilization=95%",
      "--periods=3",
      "--period-growth=10%",
      "--json"
    };
    String message = reason(net.run("solve", options));
    assertTrue(message.contains("In period 1, in normal operation"), message);
    assertTrue(message.contains("unfreeze AB") && message.contains("--growth 0.819"), message);
    assertFalse(message.contains("--tune-metrics"), message);
  }

  @Test
  void splitFlowsNameTheFirstPeriodToo() throws IOException {
    // With a link down 30 fit, and with none 60. The traffic is 35, 49 and 68.6.
    Triangle net = Triangle.in(folder, 30).demands("A,B,25");
    String message =
        reason(net.run("solve", "--survive=links", "--periods=3", "--period-growth=40%", "--json"));
    assertTrue(message.startsWith("In period 1, in scenario link:"), message);
  }

  @Test
  void aBackupThatIsTooLongAsksForALongerLimitAndNotForCapacity() throws IOException {
    Triangle net =
        Triangle.in(folder, 80).table("traffic", "source,target,demand,max_km", "A,B,6,24");
    String message = reason(net.run("check", "--protection=dedicated", "--json"));
    assertTrue(message.contains("raise max_km") && !message.contains("capacity"), message);
  }

  @Test
  void remediesAreTriedWithinTheUsersLimitsOnTuning() throws IOException {
    // On two paths 20 would fit, but on the one that the metrics give only 10.
    Object[] options = {
      "--routing=ecmp", "--metrics=hops", "--tune-metrics", "--max-metric-changes=0", "--growth=4"
    };
    CommandRun run = Triangle.in(folder, 10).demands("A,B,8").run("solve", options).exits(3);
    run.prints("--growth 1.25");
  }

  @Test
  void solveIsAdvisedOnlyWhereSomethingIsOnSale() throws IOException {
    Triangle net = Triangle.in(folder, 10).demands("A,B,45");
    assertTrue(reason(net.run("check", "--json")).endsWith("To mend that, add capacity."));
    net.table("modules", "capacity,cost", "10,1");
    assertTrue(reason(net.run("check", "--json")).contains("let solve choose"));
  }

  @Test
  void twoObstaclesGetOneRemedyOfTwoSteps() throws IOException {
    Triangle net =
        Triangle.in(folder, 1)
            .table("links", "id,source,target,capacity", "AB,A,B,5", "BC,B,C,5")
            .table("nodes", "id,transit", "A,yes", "B,no", "C,yes")
            .table("traffic", "source,target,demand,max_hops", "A,C,1,1", "A,B,18,");
    String message = reason(net.run("solve", "--json"));
    assertTrue(message.contains(" and ") && !message.contains(", or "), message);
  }
}
