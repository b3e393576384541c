package org.metricut.layers;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideOutsideOfPackages;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Holds the solver's packages in the order that the architecture page gives. */
@Tag("slow")
class SolverLayersTest {
  private static final String SOLVER = "org.metricut.solver.internal";

  /** Each package may use those of the rows before its own. */
  private static final List<List<String>> ROWS =
      List.of(
          List.of(".instance", ".work", ".lp"),
          List.of(".supply", ".estimate", ".routing.ecmp.loads"),
          List.of(".master", ".strategy", ".advice"),
          List.of(".flows", ".engine"),
          List.of(".run"),
          List.of(".cuts", ".relaxation", ".tree"),
          List.of(".heuristics"),
          List.of(".search"),
          List.of(".routing"),
          List.of(".routing.splittable", ".routing.ecmp", ".routing.tunnels", ".risk"),
          List.of(
              ".routing.tunnels.rerouted", ".routing.tunnels.dedicated", ".routing.tunnels.shared"),
          List.of(""));

  private static final JavaClasses PRODUCT =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages(
              "org.metricut.solver",
              "org.metricut.flow",
              "org.metricut.oracle",
              "org.metricut.graph",
              "org.metricut.parallel");

  @Test
  void eachPackageHasARowAndUsesOnlyTheRowsBefore() {
    List<String> earlier = new ArrayList<>();
    for (List<String> row : ROWS) {
      for (String name : row) {
        noClasses()
            .that()
            .resideInAPackage(SOLVER + name)
            .should()
            .dependOnClassesThat(
                resideInAPackage(SOLVER + "..")
                    .and(resideOutsideOfPackages(SOLVER + name))
                    .and(resideOutsideOfPackages(earlier.toArray(String[]::new))))
            .check(PRODUCT);
      }
      row.forEach(name -> earlier.add(SOLVER + name));
    }
    classes()
        .that()
        .resideInAPackage(SOLVER + "..")
        .should()
        .resideInAnyPackage(earlier.toArray(String[]::new))
        .check(PRODUCT);
  }

  /** Each row names a pattern of classes, and the only ones outside it that may use them. */
  @ParameterizedTest(name = "{0} is used only by {1}")
  @CsvSource({
    "'.*\\.routing\\.splittable\\..*', '.*\\.RoutingMethods'",
    "'.*\\.routing\\.ecmp\\..*', '.*\\.(RoutingMethods|MetricTuner)'",
    "'.*\\.routing\\.tunnels\\..*', '.*\\.RoutingMethods'",
    "'.*\\.(PlanSupply|PlanDraft|\\w+Columns(?<!SupplyColumns))', '.*internal\\.supply\\..*'",
    "'org\\.metricut\\.verify\\.Verifier', '.*\\.RoutedDesign'",
    "'com\\.(google\\.ortools|sun\\.jna)\\..*', '.*internal\\.(master|engine)\\..*'"
  })
  void theSeamsHideWhatIsBehindThem(String hidden, String users) {
    noClasses()
        .that()
        .haveNameNotMatching("(" + hidden + "|" + users + ")(\\$.*)?")
        .should()
        .dependOnClassesThat()
        .haveNameMatching(hidden)
        .check(PRODUCT);
  }

  @ParameterizedTest(name = "{0} does not use {1}")
  @CsvSource({"graph, flow", "graph, oracle", "flow, oracle", "solver, io"})
  void theLibrariesDoNotReachUpwards(String user, String used) {
    noClasses()
        .that()
        .resideInAPackage("org.metricut." + user + "..")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("org.metricut." + used + "..")
        .check(PRODUCT);
  }
}
