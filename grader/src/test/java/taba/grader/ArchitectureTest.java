package taba.grader;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Holds the one-way flow that docs/architecture.md describes. */
class ArchitectureTest {
  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
          .importPackages("taba.grader", "taba.api");

  /** A stage may use what an earlier one produces, and never a later one. */
  private static final List<String> STAGES =
      List.of(
          "intake",
          "compile",
          "instrument",
          "probe",
          "trials",
          "rules",
          "score",
          "results",
          "export");

  private static final String[] IN_THE_WORKER =
      packages(
          "compile",
          "instrument",
          "probe",
          "recording",
          "trials",
          "rules",
          "trace",
          "feedback",
          "examine",
          "worker");

  private static String[] packages(String... names) {
    return Stream.of(names).map(name -> "taba.grader." + name + "..").toArray(String[]::new);
  }

  @Test
  void noStageUsesALaterOne() {
    for (int stage = 0; stage < STAGES.size() - 1; stage++) {
      String[] later = STAGES.subList(stage + 1, STAGES.size()).toArray(String[]::new);
      noClasses()
          .that()
          .resideInAnyPackage(packages(STAGES.get(stage)))
          .should()
          .dependOnClassesThat()
          .resideInAnyPackage(packages(later))
          .check(CLASSES);
    }
  }

  @Test
  void packagesFormNoCycle() {
    slices().matching("taba.grader.(*)..").should().beFreeOfCycles().check(CLASSES);
  }

  @Test
  void theControllerCannotLoadStudentCode() {
    noClasses()
        .that()
        .resideOutsideOfPackages(IN_THE_WORKER)
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(IN_THE_WORKER)
        .check(CLASSES);
    classes()
        .that()
        .areAssignableTo(ClassLoader.class)
        .should()
        .resideInAnyPackage(packages("trials"))
        .check(CLASSES);
  }

  @Test
  void theWorkerKnowsNothingOfScoresReportsOrTheCommandLine() {
    classes()
        .that()
        .resideInAnyPackage(IN_THE_WORKER)
        .should()
        .onlyDependOnClassesThat(
            JavaClass.Predicates.resideInAnyPackage(IN_THE_WORKER)
                .or(
                    JavaClass.Predicates.resideInAnyPackage(
                        packages("model", "catalog", "outline", "wire")))
                .or(
                    JavaClass.Predicates.resideInAnyPackage(
                        "java..",
                        "javax..",
                        "com.sun.source..",
                        "org.jspecify..",
                        "net.jqwik..",
                        "net.bytebuddy..",
                        "taba.api",
                        "taba.spi",
                        "")))
        .check(CLASSES);
  }

  @Test
  void rulesAreFunctionsOfARecordingAlone() {
    classes()
        .that()
        .resideInAnyPackage(packages("rules", "recording"))
        .should()
        .onlyDependOnClassesThat()
        .resideInAnyPackage(
            "java.lang..",
            "java.util..",
            "org.jspecify..",
            "taba.spi",
            "taba.grader.model",
            "taba.grader.rules",
            "taba.grader.recording",
            "")
        .check(CLASSES);
  }

  @Test
  void theApiNeedsOnlyTheJdk() {
    classes()
        .that()
        .resideInAPackage("taba.api")
        .should()
        .onlyDependOnClassesThat()
        .resideInAnyPackage("java..", "taba.api", "org.jspecify..", "")
        .check(CLASSES);
  }

  @Test
  void theGraderNamesNoExercise() {
    noClasses()
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("taba.exercises..", "taba.definitions..", "taba.reference..")
        .check(CLASSES);
  }

  @Test
  void everyPackageSaysItsJobAndDeclaresItsNullness() throws IOException {
    try (Stream<Path> packages = Files.list(Path.of("src/main/java/taba/grader"))) {
      assertThat(packages.map(folder -> folder.resolve("package-info.java")))
          .isNotEmpty()
          .allSatisfy(info -> assertThat(info).content().startsWith("/**").contains("@NullMarked"));
    }
  }
}
