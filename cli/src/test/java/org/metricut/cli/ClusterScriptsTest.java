package org.metricut.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Runs the cluster scripts with the variables that their schedulers would set. */
@DisabledOnOs(OS.WINDOWS)
@Tag("slow")
class ClusterScriptsTest {
  private static final String SLURM = CommandRun.ROOT.resolve("cluster/slurm-array.sh").toString();
  private static final String TASK =
      "SLURM_ARRAY_TASK_ID=1 SLURM_ARRAY_TASK_MIN=1 SLURM_ARRAY_TASK_MAX=1 SLURM_ARRAY_TASK_COUNT=1 ";

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          SLURM_MEM_PER_NODE=2048 SLURM_CPUS_ON_NODE=4                      | -Xmx1024m -Xms256m -Xmn96m
          SLURM_MEM_PER_CPU=1000 SLURM_CPUS_ON_NODE=4 SLURM_CPUS_PER_TASK=3 | -Xmx2000m -Xms256m -Xmn96m
          SLURM_MEM_PER_CPU=1000 SLURM_CPUS_PER_TASK=3                      | -Xmx1500m -Xms256m -Xmn96m
          SLURM_MEM_PER_CPU=480                                             | -Xmx240m -Xms240m -Xmn80m
          SLURM_MEM_PER_NODE=2048 METRICUT_OPTS=-Xmx1500m                   | -Xmx1500m
          SLURM_MEM_PER_NODE=2048 METRICUT_OPTS=-Xmn10m                     | -Xmx1024m -Xmn10m
          SLURM_MEM_PER_NODE=0                                              | ''
          SLURM_CPUS_PER_TASK=2                                             | ''
          """)
  void slurmsLimitReachesTheJarAndTheLauncher(String variables, String sizes) throws Exception {
    program("java", "echo \"$@\"");
    program("launcher", "echo \"$METRICUT_OPTS\"");
    for (String target : List.of("metricut.jar", "./launcher")) {
      assertEquals(sizes, sizes(run(TASK + variables, "bash", SLURM, target, "runs.csv", "out")));
    }
  }

  @Test
  void aRowsHeapKeepsToSlurmsLimitOnALargeNode() throws Exception {
    Files.copy(CommandRun.SQUARE, folder.resolve("square.txt"));
    Files.writeString(folder.resolve("runs.csv"), "network,node-limit\nsquare.txt,0\n");
    program(
        "launcher",
        "exec '%s/bin/java' -XX:MaxRAM=512g -Xlog:gc+init:stderr $METRICUT_OPTS -cp '%s' %s \"$@\""
            .formatted(
                System.getProperty("java.home"),
                System.getProperty("java.class.path"),
                Main.class.getName()));
    run(
        TASK + "SLURM_MEM_PER_NODE=1024 METRICUT_OPTS=-XX:+UseSerialGC",
        "bash",
        SLURM,
        "./launcher",
        "runs.csv",
        "out");
    String log = Files.readString(folder.resolve("out/logs/square.log"));
    assertTrue(log.contains("Heap Max Capacity: 512M"), log);
  }

  @Test
  void theKubernetesJobPassesItsLimitOn() throws Exception {
    String job = Files.readString(CommandRun.ROOT.resolve("cluster/kubernetes-job.yaml"));
    assertTrue(
        job.matches("(?s).*name: MEMORY_MB\\s+valueFrom:[^}]*limits.memory, divisor: 1Mi.*"));
    String command =
        job.substring(job.indexOf("exec java"), job.indexOf("resources:"))
            .replaceAll("\\s+", " ")
            .replace("$$", "$");
    program("java", "echo \"$@\"");
    String arguments = run("MEMORY_MB=2048 SHARDS=3 JOB_COMPLETION_INDEX=1", "sh", "-c", command);
    assertEquals("-Xmx1024m -Xms256m -Xmn96m", sizes(arguments));
    assertTrue(arguments.contains("--shard 2/3"), arguments);
  }

  private static String sizes(String arguments) {
    return Stream.of(arguments.split("\\s+"))
        .filter(word -> word.startsWith("-Xm"))
        .collect(Collectors.joining(" "));
  }

  private void program(String name, String line) throws IOException {
    Path file = Files.writeString(folder.resolve(name), "#!/bin/sh\n" + line + "\n");
    assertTrue(file.toFile().setExecutable(true));
  }

  private String run(String variables, String... command) throws Exception {
    Path output = folder.resolve("output.txt");
    ProcessBuilder script =
        new ProcessBuilder(command)
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .redirectOutput(output.toFile());
    Map<String, String> environment = script.environment();
    environment.keySet().removeIf(name -> name.matches("SLURM_.*|METRICUT_OPTS|.*JAVA.*_OPTIONS"));
    environment.put("PATH", folder + ":" + System.getenv("PATH"));
    for (String variable : variables.split(" ")) {
      String[] parts = variable.split("=", 2);
      environment.put(parts[0], parts[1]);
    }
    assertEquals(0, Processes.exitCode(script.start()), Files.readString(output));
    return Files.readString(output);
  }
}
