package taba.grader.engine.repair;

import static org.objectweb.asm.Opcodes.CHECKCAST;
import static org.objectweb.asm.Opcodes.IAND;

import java.util.ArrayList;
import java.util.List;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.InsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.TypeInsnNode;
import taba.grader.engine.repair.ValuesInScope.Candidate;

/** The boolean tests that could be written at a place, each made of two values in scope. */
final class TestsInScope {
  private TestsInScope() {}

  /** Each continuation that may give a boolean, applied to each value that it may take. */
  private static void addApplications(
      ValuesInScope scope, Candidate function, List<Candidate> values, List<Candidate> tests) {
    MethodInsnNode apply = scope.application(function.type());
    boolean primitive = apply != null && apply.desc.endsWith(")Z");
    if (apply == null
        || Type.getArgumentCount(apply.desc) != 1
        || !(primitive || scope.program.casts(apply.owner).contains(Type.getType(Boolean.class)))) {
      return;
    }
    for (Candidate value : values) {
      if (scope.isPassable(value.type(), Type.getArgumentTypes(apply.desc)[0])) {
        String text = function.text() + "." + apply.name + "(" + value.text() + ")";
        Candidate call = function.then(value).then(text, Type.BOOLEAN_TYPE, 1, apply);
        var cast = new TypeInsnNode(CHECKCAST, "java/lang/Boolean");
        tests.addAll(
            primitive
                ? List.of(call)
                : scope.partsOf(call.then(text, Type.getType(Boolean.class), 0, cast)));
      }
    }
  }

  /** The same flag of two values, such as {@code left.ok() && right.ok()}. */
  private static void addBothSides(Candidate flag, List<Candidate> values, List<Candidate> tests) {
    int dot = flag.text().indexOf('.');
    if (dot < 0 || flag.cost() > 1 || !flag.type().equals(Type.BOOLEAN_TYPE)) {
      return;
    }
    for (Candidate other : values.subList(0, values.indexOf(flag))) {
      if (other.cost() == flag.cost()
          && other.type().equals(flag.type())
          && other.text().endsWith(flag.text().substring(dot))) {
        String text = other.text() + " && " + flag.text();
        tests.add(other.then(flag).then("(" + text + ")", flag.type(), 0, new InsnNode(IAND)));
      }
    }
  }

  /** The tests of two values in scope: for equality, of one by the other, and of both. */
  static List<Candidate> at(ValuesInScope scope, Expression place) {
    List<Candidate> compared = new ArrayList<>();
    List<Candidate> tests = new ArrayList<>();
    List<Candidate> values = scope.at(place);
    for (Candidate one : values) {
      addApplications(scope, one, values, tests);
      addBothSides(one, values, tests);
      if ((one.type().equals(Expression.OBJECT) || one.type().equals(Type.getType(String.class)))
          && !one.text().contains(".tail()")) {
        for (Candidate other : compared) {
          if (other.type().equals(one.type())) {
            List<AbstractInsnNode> code = new ArrayList<>(other.code());
            code.addAll(one.code());
            code.add(ValuesInScope.equalsCall());
            String text = other.text() + ".equals(" + one.text() + ")";
            tests.add(new Candidate(text, Type.BOOLEAN_TYPE, code, 2));
          }
        }
        compared.add(one);
      }
    }
    return tests;
  }
}
