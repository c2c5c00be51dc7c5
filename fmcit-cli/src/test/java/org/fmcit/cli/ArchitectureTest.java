package org.fmcit.cli;

import static com.tngtech.archunit.base.DescribedPredicate.describe;
import static com.tngtech.archunit.base.DescribedPredicate.not;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.lang.conditions.ArchConditions.be;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.fields;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noFields;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noMembers;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.GeneralCodingRules.ACCESS_STANDARD_STREAMS;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaMember;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.ConcurrentMap;
import org.fmcit.Query;
import org.junit.jupiter.api.Test;

/**
 * The rules of docs/architecture.md, for the modules on the class path. The profiles nd4j and
 * opencl add their modules here, and fmcit-spark, which is built after this module, runs this class
 * again.
 */
class ArchitectureTest {
  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .withImportOption(location -> !location.contains("jmh_generated"))
          .importPackages("org.fmcit");

  private static final DescribedPredicate<JavaClass> CLI = resideInAPackage("org.fmcit.cli..");

  private static final DescribedPredicate<JavaClass> CORE =
      resideInAPackage("org.fmcit..")
          .and(
              not(
                  resideInAnyPackage(
                      "org.fmcit.baselines..",
                      "org.fmcit.sim..",
                      "org.fmcit.io..",
                      "org.fmcit.bench..",
                      "org.fmcit.cli..",
                      "org.fmcit.nd4j..",
                      "org.fmcit.opencl..",
                      "org.fmcit.spark..")));

  @Test
  void modulesDependInOneDirection() {
    layeredArchitecture()
        .consideringOnlyDependenciesInLayers()
        .layer("core")
        .definedBy(CORE)
        .layer("baselines")
        .definedBy("org.fmcit.baselines..")
        .layer("sim")
        .definedBy("org.fmcit.sim..")
        .layer("io")
        .definedBy("org.fmcit.io..")
        .layer("bench")
        .definedBy("org.fmcit.bench..")
        .layer("cli")
        .definedBy(CLI)
        .optionalLayer("nd4j")
        .definedBy("org.fmcit.nd4j..")
        .optionalLayer("opencl")
        .definedBy("org.fmcit.opencl..")
        .optionalLayer("spark")
        .definedBy("org.fmcit.spark..")
        .whereLayer("core")
        .mayNotAccessAnyLayer()
        .whereLayer("baselines")
        .mayOnlyAccessLayers("core")
        .whereLayer("sim")
        .mayOnlyAccessLayers("core")
        .whereLayer("io")
        .mayOnlyAccessLayers("core")
        .whereLayer("bench")
        .mayOnlyAccessLayers("core", "baselines", "sim", "io")
        .whereLayer("nd4j")
        .mayOnlyAccessLayers("core")
        .whereLayer("opencl")
        .mayOnlyAccessLayers("core")
        .whereLayer("spark")
        .mayOnlyAccessLayers("core")
        .check(CLASSES);
  }

  @Test
  void coreNeedsOnlyCommonsMathAndRng() {
    String[] allowed = {
      "org.fmcit..",
      "java..",
      "com.sun.management..",
      "jdk.incubator.vector..",
      "org.jspecify..",
      "org.apache.commons.math3..",
      "org.apache.commons.rng.."
    };
    noClasses()
        .that(CORE)
        .should()
        .dependOnClassesThat(
            not(resideInAnyPackage(allowed))
                .and(describe("are objects", type -> !type.getBaseComponentType().isPrimitive())))
        .check(CLASSES);
  }

  @Test
  void optionalModulesStayOptional() {
    noClasses()
        .that()
        .resideOutsideOfPackages("org.fmcit.nd4j..", "org.fmcit.opencl..", "org.fmcit.spark..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(
            "org.fmcit.nd4j..",
            "org.fmcit.spark..",
            "org.fmcit.opencl..",
            "org.nd4j..",
            "org.jocl..",
            "org.apache.spark..")
        .check(CLASSES);
  }

  @Test
  void theApiShowsNoInternalType() {
    DescribedPredicate<JavaClass> internal = resideInAPackage("org.fmcit..internal..");
    DescribedPredicate<JavaClass> ours = resideInAPackage("org.fmcit..");
    DescribedPredicate<JavaClass> hidden =
        internal.or(ours.and(not(describe("are public", ArchitectureTest::isPublic))));
    noMembers()
        .that()
        .arePublic()
        .and()
        .areDeclaredInClassesThat(not(hidden))
        .and()
        .doNotHaveModifier(JavaModifier.SYNTHETIC)
        .should(
            be(
                describe(
                    "declared with a hidden type",
                    (JavaMember member) ->
                        member.getAllInvolvedRawTypes().stream().anyMatch(hidden))))
        .check(CLASSES);
  }

  private static boolean isPublic(JavaClass type) {
    return type.getModifiers().contains(JavaModifier.PUBLIC)
        && type.getEnclosingClass().map(ArchitectureTest::isPublic).orElse(true);
  }

  @Test
  void searchesKnowNoBackend() {
    noClasses()
        .that()
        .resideInAnyPackage("org.fmcit.search..", "org.fmcit.graph..")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("org.fmcit.backend..")
        .check(CLASSES);
  }

  /** The rooms below a package may use only the rooms that are named for them. */
  private static void checkRooms(String house, Map<String, List<String>> mayUse) {
    assertThat(CLASSES)
        .map(JavaClass::getPackageName)
        .filteredOn(name -> name.startsWith(house + "."))
        .map(name -> name.substring(house.length() + 1).replaceFirst("\\..*", ""))
        .containsOnlyElementsOf(mayUse.keySet());
    mayUse.forEach(
        (room, used) -> {
          String[] barred =
              mayUse.keySet().stream()
                  .filter(other -> !other.equals(room) && !used.contains(other))
                  .map(other -> house + "." + other + "..")
                  .toArray(String[]::new);
          noClasses()
              .that()
              .resideInAPackage(house + "." + room + "..")
              .should()
              .dependOnClassesThat()
              .resideInAnyPackage(barred)
              .check(CLASSES);
        });
  }

  @Test
  void stagesKnowEachOtherOnlyThroughTheState() {
    checkRooms(
        "org.fmcit.search.internal",
        Map.of(
            "ask", List.of(),
            "order", List.of(),
            "stage", List.of("ask"),
            "skeleton", List.of("ask", "stage"),
            "orient", List.of("ask", "stage"),
            "confirm", List.of("ask", "stage", "order"),
            "plan", List.of("ask", "stage", "skeleton", "orient", "confirm")));
    fields()
        .that()
        .areDeclaredInClassesThat()
        .areAssignableTo("org.fmcit.search.internal.stage.SearchStage")
        .should()
        .beFinal()
        .check(CLASSES);
  }

  @Test
  void theHarnessAndTheReaderAreLayered() {
    checkRooms(
        "org.fmcit.io.table.internal",
        Map.of("parse", List.of(), "type", List.of("parse"), "screen", List.of("parse", "type")));
    slices().matching("org.fmcit.bench.internal.(*)..").should().beFreeOfCycles().check(CLASSES);
    slices()
        .matching("org.fmcit.search.internal.order.(*)..")
        .should()
        .beFreeOfCycles()
        .check(CLASSES);
  }

  @Test
  void aPackagesInternalsAreItsOwn() {
    for (String house : List.of("org.fmcit.search", "org.fmcit.io.table", "org.fmcit.bench")) {
      noClasses()
          .that()
          .resideOutsideOfPackage(house + "..")
          .should()
          .dependOnClassesThat()
          .resideInAPackage(house + ".internal..")
          .check(CLASSES);
    }
  }

  @Test
  void onlyTheKernelsUseTheVectorApi() {
    noClasses()
        .that()
        .resideOutsideOfPackages("org.fmcit.backend..", "org.fmcit.internal.linalg..")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("jdk.incubator.vector..")
        .check(CLASSES);
  }

  @Test
  void aStagesMalformedQueryIsNotBlamedOnTheUser() {
    noClasses()
        .that()
        .resideInAPackage("org.fmcit.search..")
        .and()
        .doNotHaveSimpleName("Queries")
        .should()
        .callMethod(Query.class, "of", int.class, int.class, int[].class)
        .check(CLASSES);
  }

  @Test
  void searchesKnowNoTest() {
    noClasses()
        .that()
        .resideInAPackage("org.fmcit.search..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("org.fmcit.flow..", "org.fmcit.latent..", "org.fmcit.basis..")
        .check(CLASSES);
  }

  @Test
  void theCommandHoldsNoStatistics() {
    noClasses()
        .that(CLI)
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("org.apache.commons.math3..", "org.apache.commons.rng..", "org.ejml..")
        .check(CLASSES);
  }

  @Test
  void librariesNeitherPrintNorExit() {
    noClasses()
        .that(not(CLI))
        .should(ACCESS_STANDARD_STREAMS)
        .orShould()
        .callMethod(System.class, "exit", int.class)
        .orShould()
        .callMethod(Runtime.class, "exit", int.class)
        .orShould()
        .callMethod(Runtime.class, "halt", int.class)
        .check(CLASSES);
  }

  @Test
  void thereIsNoMutableStaticState() {
    fields()
        .that()
        .areStatic()
        .and()
        .doNotHaveModifier(JavaModifier.SYNTHETIC)
        .should()
        .beFinal()
        .check(CLASSES);
    DescribedPredicate<JavaClass> madeForChange =
        resideInAPackage("java.util.concurrent.atomic")
            .or(JavaClass.Predicates.assignableTo(ConcurrentMap.class))
            .or(JavaClass.Predicates.assignableTo(Random.class))
            .or(resideInAPackage("org.apache.commons.rng.."));
    noFields().that().areStatic().should().haveRawType(madeForChange).check(CLASSES);
  }
}
