package org.metricut.layers;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideOutsideOfPackages;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaCodeUnit;
import com.tngtech.archunit.core.domain.JavaMember;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.domain.JavaType;
import com.tngtech.archunit.core.domain.properties.HasModifiers;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.lang.ArchCondition;
import com.tngtech.archunit.lang.ConditionEvents;
import com.tngtech.archunit.lang.SimpleConditionEvent;
import com.tngtech.archunit.library.dependencies.SliceAssignment;
import com.tngtech.archunit.library.dependencies.SliceIdentifier;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Holds the direction between packages. It is here because only this module sees all others. */
@Tag("slow")
class LayersTest {
  private static final String ROOT = "org.metricut.";
  private static final JavaClasses PRODUCT =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("org.metricut");

  /** Each row names some packages, and all the others of ours that they may use. */
  @ParameterizedTest(name = "{0} uses only {1}")
  @CsvSource({
    "model.., model..",
    "io.., model..",
    "generate.., model..",
    // The verifier must not inherit a fault from the code whose results it checks.
    "verify.., model..",
    "report.., model.. io.. verify solver",
    "cli.terminal, model.. io.. solver report..",
    "cli.summary, model.. verify solver report.. cli.terminal",
    "cli.commands, model.. io.. verify solver generate flow report.. cli.terminal cli.summary",
    "cli.batch, model.. io.. solver report.. cli.terminal cli.commands",
    "cli.pipe, model.. report.. cli.terminal cli.commands",
    "cli, cli.."
  })
  void packagesUseOnlyThoseBelowThem(String user, String used) {
    String[] allowed = names(user + " " + used);
    noClasses()
        .that()
        .resideInAPackage(ROOT + user)
        .should()
        .dependOnClassesThat(resideInAPackage(ROOT + ".").and(resideOutsideOfPackages(allowed)))
        .check(PRODUCT);
  }

  /** Each row names a package of the reports, and the others of them that it may use. */
  @ParameterizedTest(name = "{0} uses only {1}")
  @CsvSource({
    "format, format",
    "result, format",
    "words, format result",
    "lists, format result",
    "json, format result",
    "sheets, format result words lists",
    "html, format result words lists json"
  })
  void thePartsOfTheReportsUseOnlyThoseBelowThem(String user, String used) {
    String[] allowed = names((user + " " + used).replaceAll("\\w+", "report.internal.$0"));
    noClasses()
        .that()
        .resideInAPackage(ROOT + "report.internal." + user)
        .should()
        .dependOnClassesThat(
            resideInAPackage(ROOT + "report..").and(resideOutsideOfPackages(allowed)))
        .check(PRODUCT);
  }

  @Test
  void theLibraryKnowsNoCommand() {
    noClasses()
        .that()
        .resideOutsideOfPackage(ROOT + "cli..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(ROOT + "cli..", "picocli..", "ch.qos.logback..")
        .check(PRODUCT);
  }

  @Test
  void theCommandLeavesTheFormatsOfReportsToTheirEntryPoint() {
    noClasses()
        .that()
        .resideInAPackage(ROOT + "cli..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(names("report.internal.html report.internal.sheets"))
        .check(PRODUCT);
  }

  @Test
  void theCommandReachesTheSolverThroughItsApi() {
    noClasses()
        .that()
        .resideInAPackage(ROOT + "cli..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(names("solver.internal.. oracle.. flow.internal.."))
        .check(PRODUCT);
  }

  @Test
  void theModelAndTheCommandHaveNoCycles() {
    slices().assignedFrom(new Packages()).should().beFreeOfCycles().check(PRODUCT);
  }

  @Test
  void theApiShowsNoInternalType() {
    classes()
        .that(DescribedPredicate.describe("are API", LayersTest::isApi))
        .should(new ShowOnlyApi())
        .check(PRODUCT);
  }

  private static String[] names(String packages) {
    return Stream.of(packages.split(" ")).map(name -> ROOT + name).toArray(String[]::new);
  }

  private static boolean isApi(JavaClass type) {
    return !type.getName().matches(".*\\.(internal|cli)\\..*")
        && isVisible(type)
        && type.getEnclosingClass().map(LayersTest::isApi).orElse(true);
  }

  private static boolean isVisible(HasModifiers part) {
    return part.getModifiers().contains(JavaModifier.PUBLIC)
        || part.getModifiers().contains(JavaModifier.PROTECTED);
  }

  /** The model's internal package checks the model's own types for it, so the two count as one. */
  private static final class Packages implements SliceAssignment {
    @Override
    public SliceIdentifier getIdentifierOf(JavaClass type) {
      String name = type.getPackageName();
      return name.matches("org\\.metricut\\.(model|io|verify|generate|cli)\\b.*")
          ? SliceIdentifier.of(name.replaceFirst("model\\.internal$", "model"))
          : SliceIdentifier.ignore();
    }

    @Override
    public String getDescription() {
      return "the packages of design-model and cli";
    }
  }

  /** Looks at supertypes and at visible members, with their type arguments and bounds. */
  private static final class ShowOnlyApi extends ArchCondition<JavaClass> {
    ShowOnlyApi() {
      super("show no internal type");
    }

    @Override
    public void check(JavaClass type, ConditionEvents events) {
      List<JavaType> shown = new ArrayList<>(type.getInterfaces());
      type.getSuperclass().ifPresent(shown::add);
      shown.addAll(type.getTypeParameters());
      Stream<JavaClass> inHeader = shown.stream().flatMap(t -> t.getAllInvolvedRawTypes().stream());
      report(type.getName(), inHeader, events);
      for (JavaMember member : type.getMembers()) {
        if (isVisible(member)) {
          report(member.getFullName(), member.getAllInvolvedRawTypes().stream(), events);
          if (member instanceof JavaCodeUnit code) {
            report(member.getFullName(), code.getExceptionTypes().stream(), events);
          }
        }
      }
    }

    private static void report(String place, Stream<JavaClass> shown, ConditionEvents events) {
      shown
          .filter(type -> type.getName().startsWith(ROOT) && !isApi(type))
          .map(type -> SimpleConditionEvent.violated(type, place + " shows " + type.getName()))
          .forEach(events::add);
    }
  }
}
