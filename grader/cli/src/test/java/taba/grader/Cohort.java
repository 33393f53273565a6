package taba.grader;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import taba.grader.Fixtures.Case;

/** A batch of any size, made of corpus answers. No two of its students share a class file. */
public final class Cohort {
  private static final Set<String> WELL_BEHAVED = Set.of("accepted", "rejected", "wrong");

  private final Map<String, List<Case>> answers = new TreeMap<>();
  private final List<Case> misbehaving = new ArrayList<>();

  public Cohort() {
    for (Case answer : Fixtures.cases("corpus", Fixtures.Compiler.JAVAC)) {
      if (WELL_BEHAVED.contains(answer.verdict())) {
        answers.computeIfAbsent(answer.exercise(), id -> new ArrayList<>()).add(answer);
      } else {
        misbehaving.add(answer);
      }
    }
  }

  public static String name(int student) {
    return String.format(Locale.ROOT, "student%05d", student);
  }

  public List<String> exercises() {
    return List.copyOf(answers.keySet());
  }

  /** The answers that have to be stopped, or that reach something forbidden. */
  public List<Case> misbehaving() {
    return misbehaving;
  }

  /** Writes a student's JAR, with one answer to each exercise, chosen by the seed. */
  public void write(Path folder, int student, long seed) throws IOException {
    Random dice = new Random(seed * 1_000_003 + student);
    List<Case> chosen = new ArrayList<>();
    for (List<Case> choices : answers.values()) {
      chosen.add(choices.get(dice.nextInt(choices.size())));
    }
    Fixtures.writeJar(folder, name(student), chosen);
  }
}
