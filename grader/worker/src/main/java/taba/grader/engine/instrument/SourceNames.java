package taba.grader.engine.instrument;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.objectweb.asm.Handle;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodNode;
import taba.grader.engine.instrument.bytecode.InternalNames;

/** What messages call the methods of one class, whichever compiler built it. */
final class SourceNames {

  private static final Pattern NUMBER = Pattern.compile("[0-9]+");

  private final String className;

  /** By the name of a lambda's body, the method whose code makes the lambda. */
  private final Map<String, String> makers = new HashMap<>();

  /** The methods must still have their lambdas. */
  SourceNames(String className, List<MethodNode> methods) {
    this.className = className;
    for (MethodNode method : methods) {
      for (AbstractInsnNode instruction : method.instructions) {
        if (instruction instanceof InvokeDynamicInsnNode site
            && site.bsmArgs.length > 1
            && site.bsmArgs[1] instanceof Handle body
            && body.getName().startsWith(InternalNames.LAMBDA_BODY)
            && !method.name.equals("$deserializeLambda$")) {
          makers.putIfAbsent(body.getName(), method.name);
        }
      }
    }
  }

  /** A lambda is called after the method that it is written in. */
  String of(String method) {
    String name = method;
    // The bound is for a forged class, whose lambdas may make each other.
    for (int nesting = 0; nesting < makers.size() && makers.containsKey(name); nesting++) {
      name = makers.getOrDefault(name, name);
    }
    return switch (name) {
      case "<init>" -> "the constructor of " + ofClass();
      case "<clinit>" -> "the initializer of " + ofClass();
      default -> name.startsWith(InternalNames.LAMBDA_BODY) ? "a lambda" : name;
    };
  }

  private String ofClass() {
    int start = Math.max(className.lastIndexOf('/'), className.lastIndexOf('$')) + 1;
    String simple = className.substring(start);
    return NUMBER.matcher(simple).matches() ? "an anonymous class" : simple;
  }
}
