package taba.grader;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Holds the layout and the one-way flow that docs/architecture.md describes. */
@Tag("slow")
class ArchitectureTest {
  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
          .withImportOption(location -> !location.contains("-tests.jar"))
          .importPackages("taba.grader", "taba.api");

  private static final List<String> MODULES =
      List.of("core", "worker", "controller", "gradebook", "cli");
  private static final String ENGINE = "taba.grader.engine..";

  /** A stage may use what an earlier one produces, and never a later one. */
  private static final List<String> STAGES =
      List.of(
          "intake",
          "engine.compile",
          "engine.instrument",
          "engine.trials",
          "engine.rules",
          "report.score",
          "report.store",
          "gradebook");

  private static String[] packages(String... names) {
    return Stream.of(names).map(name -> "taba.grader." + name + "..").toArray(String[]::new);
  }

  private static List<Path> sourceFiles() throws IOException {
    List<Path> sources = new ArrayList<>();
    for (String module : MODULES) {
      try (Stream<Path> files = Files.walk(Path.of("..", module, "src/main/java/taba/grader"))) {
        files.filter(Files::isRegularFile).forEach(sources::add);
      }
    }
    return sources;
  }

  private static Map<Path, List<Path>> filesByPackage() throws IOException {
    return sourceFiles().stream().collect(Collectors.groupingBy(Path::getParent));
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
    slices().matching("taba.grader.(**)").should().beFreeOfCycles().check(CLASSES);
  }

  @Test
  void theControllerCannotLoadStudentCode() {
    noClasses()
        .that()
        .resideOutsideOfPackage(ENGINE)
        .should()
        .dependOnClassesThat()
        .resideInAPackage(ENGINE)
        .check(CLASSES);
    classes()
        .that()
        .areAssignableTo(ClassLoader.class)
        .should()
        .resideInAnyPackage(packages("engine.trials"))
        .check(CLASSES);
  }

  @Test
  void rulesAreFunctionsOfARecordingAlone() {
    classes()
        .that()
        .resideInAnyPackage(packages("engine.rules", "engine.recording"))
        .should()
        .onlyDependOnClassesThat()
        .resideInAnyPackage(
            "java.lang..",
            "java.util..",
            "org.jspecify..",
            "taba.spi",
            "taba.grader.model",
            "taba.grader.engine.rules",
            "taba.grader.engine.recording",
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
    assertThat(
            filesByPackage().keySet().stream().map(folder -> folder.resolve("package-info.java")))
        .isNotEmpty()
        .allSatisfy(info -> assertThat(info).content().startsWith("/**").contains("@NullMarked"));
  }

  @Test
  void thereAreADozenTopPackagesAtMostAndNoneHasOver25Files() throws IOException {
    assertThat(
            CLASSES.stream()
                .map(type -> type.getPackageName())
                .filter(name -> name.startsWith("taba.grader."))
                .map(name -> name.split("[.]", -1)[2])
                .distinct())
        .hasSizeBetween(1, 12);
    assertThat(filesByPackage())
        .allSatisfy((folder, files) -> assertThat(files).hasSizeLessThanOrEqualTo(25));
  }

  @Test
  void noClassNameIsUsedTwiceNotEvenForANestedClass() {
    assertThat(CLASSES.stream().filter(type -> type.getName().startsWith("taba.grader.")))
        .extracting(type -> type.getSimpleName())
        .filteredOn(name -> !name.isEmpty() && !name.equals("package-info"))
        .doesNotHaveDuplicates();
  }
}
