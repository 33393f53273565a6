package taba.grader.benchmark;

import java.lang.reflect.Method;
import java.util.List;
import java.util.SortedMap;
import java.util.StringJoiner;
import java.util.TreeMap;
import taba.api.ConsList;
import taba.spi.Exercise;

/** The endless loops that the benchmark hands in. Each spends its time inside the JDK. */
enum Runaway {
  GROWING_STRING("String s = \"\"; while (true) { s += \"x\"; }"),
  GROWING_LIST(
      "java.util.List<long[]> l = new java.util.ArrayList<>();"
          + " while (true) { l.add(new long[1000]); }"),
  PRINTING(
      "int i = 0; while (true) {"
          + " System.out.println(\"debug: still going round, i = \" + i); i = (i + 1) % 7; }"),
  FORGOTTEN_TAIL("String seen = \"\"; while (true) { seen += HEAD + \" \"; }");

  private final String body;

  Runaway(String body) {
    this.body = body;
  }

  /** By path, a source in this package for each exercise, with the loop as its answer. */
  SortedMap<String, String> sources(String packageName, List<Exercise<?>> exercises) {
    SortedMap<String, String> sources = new TreeMap<>();
    for (Exercise<?> exercise : exercises) {
      String name = "My" + exercise.type().getSimpleName();
      sources.put(
          packageName + "/" + name + ".java",
          "package %s;\npublic class %s implements %s {\n%s\n}\n"
              .formatted(
                  packageName,
                  name,
                  exercise.type().getCanonicalName(),
                  answer(StudentJar.method(exercise))));
    }
    return sources;
  }

  private String answer(Method method) {
    Class<?>[] types = method.getParameterTypes();
    StringJoiner parameters = new StringJoiner(", ");
    for (int i = 0; i < types.length; i++) {
      parameters.add(types[i].getCanonicalName() + " p" + i);
    }
    String head = types[0] == ConsList.class ? "(p0.isEmpty() ? null : p0.head())" : "p0";
    return "public %s %s(%s) {\n%s\n}"
        .formatted(
            method.getReturnType().getCanonicalName(),
            method.getName(),
            parameters,
            body.replace("HEAD", head));
  }
}
