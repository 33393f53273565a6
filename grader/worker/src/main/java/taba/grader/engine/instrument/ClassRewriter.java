package taba.grader.engine.instrument;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.FieldNode;
import org.objectweb.asm.tree.LineNumberNode;
import org.objectweb.asm.tree.MethodNode;
import taba.grader.engine.instrument.bytecode.BytecodeEmitter;
import taba.grader.engine.instrument.bytecode.CapturedVariables;
import taba.grader.engine.instrument.bytecode.InternalNames;
import taba.grader.engine.instrument.bytecode.RecordLines;
import taba.grader.engine.instrument.steps.ClassVariables;
import taba.grader.engine.recording.DebugNames;
import taba.grader.engine.recording.Routine;
import taba.grader.engine.recording.SiteTable;
import taba.grader.model.SourceLocation;

/** Rewrites one class: desugars its lambdas, tags it, and hands each method to its probes. */
final class ClassRewriter {
  /** Where the toString of the API's trees does its work. */
  private static final String PRINTER = "taba/api/Notation";

  private final ClassOutline outline;
  private final ClassHierarchy hierarchy;
  private final SiteTable sites;
  private final boolean trusted;
  private final ClassNode node = new ClassNode();
  private final List<MethodNode> methods = new ArrayList<>();
  private final LambdaDesugarer desugarer;
  private Set<String> applyingMethods = Set.of();
  private @Nullable ClassVariables variables;

  ClassRewriter(ClassOutline outline, ClassHierarchy hierarchy, SiteTable sites, boolean trusted) {
    this.outline = outline;
    this.hierarchy = hierarchy;
    this.sites = sites;
    this.trusted = trusted;
    this.desugarer = new LambdaDesugarer(outline, hierarchy, methods);
  }

  /**
   * The class files of the class and of its lambdas, by name.
   *
   * @param tooLarge the name and descriptor of each method that has no room for probes
   */
  Map<String, byte[]> rewrite(ClassReader reader, Set<String> tooLarge) {
    reader.accept(node, ClassReader.EXPAND_FRAMES);
    if (!trusted) {
      MemberAccess.leaveGivenNest(node, hierarchy);
    } else if (!outline.name().startsWith("taba/api/")) {
      MemberAccess.open(node);
    }
    RecordLines.correct(node);
    CapturedVariables.name(node);
    if (!trusted && !outline.isInterface() && (outline.access() & Opcodes.ACC_ENUM) == 0) {
      applyingMethods = LinkMethods.applying(node, outline, hierarchy);
    }
    SourceNames names = new SourceNames(outline.name(), node.methods);
    methods.addAll(node.methods);
    node.methods.clear();
    desugarer.desugar();
    DebugNames debugNames = sites.names();
    variables = debugNames == null ? null : variablesInto(debugNames);
    if (!outline.isInterface()) {
      node.interfaces.add(trusted ? InternalNames.GIVEN : InternalNames.TAGGED);
    }
    if (!applyingMethods.isEmpty()) {
      node.interfaces.add(InternalNames.APPLICABLE);
    }
    ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
    node.accept(writer);
    for (MethodNode method : methods) {
      write(method, names, writer, tooLarge);
    }
    desugarer.switches.forEach(cases -> cases.write(writer));
    if (!outline.isInterface()) {
      String tagged = hierarchy.isForeign(outline.superclass()) ? null : outline.superclass();
      TaggedInterfaceWriter.write(writer, outline.name(), liveFields(), tagged);
    }
    Map<String, byte[]> classes = new HashMap<>(Map.of(outline.name(), writer.toByteArray()));
    for (ClosureSpec closure : desugarer.closures.values()) {
      classes.put(
          closure.className(), ClosureClass.generate(closure, new SandboxPolicy(hierarchy)));
    }
    classes.replaceAll((name, bytes) -> JdkSubstitution.withStandIns(bytes));
    return classes;
  }

  private ClassVariables variablesInto(DebugNames names) {
    var found = new ClassVariables(names, node, outline.file(), liveFields(), methods);
    for (ClosureSpec closure : desugarer.closures.values()) {
      found.addLambda(
          closure.className(),
          closure.forwarderName(),
          closure.target(),
          closure.creation().getArgumentCount(),
          closure.line());
    }
    return found;
  }

  private void write(
      MethodNode method, SourceNames names, ClassWriter writer, Set<String> tooLarge) {
    String name = InternalNames.withoutFinalizer(method.name, method.desc);
    int access = method.access & ~Opcodes.ACC_NATIVE;
    // Only reflection reads generic signatures and annotations, and only of the given classes.
    MethodVisitor code =
        writer.visitMethod(access, name, method.desc, trusted ? method.signature : null, null);
    if (trusted) {
      writeDeclaration(method, code);
    }
    if (access != method.access) {
      writeStop(code, "the native method " + outline.binaryName() + "." + method.name);
    } else if (tooLarge.contains(name + method.desc)) {
      writeStop(code, Instrumenter.TOO_LARGE + outline.binaryName() + "." + method.name);
    } else if (method.instructions.size() > 0) {
      Routine routine =
          routine(
              names, access, method.name, Type.getArgumentCount(method.desc), firstLine(method));
      boolean applies =
          routine.kind() == Routine.Kind.CLOSURE
              || ((access & Opcodes.ACC_STATIC) == 0 && applyingMethods.contains(method.name));
      MethodPlan plan = new MethodPlan(hierarchy, outline, method, routine, applies, sites);
      FlowProbes probes =
          trusted ? new GivenProbes(plan, code) : new StudentProbes(plan, hierarchy, code);
      probes.steps = variables == null ? null : variables.probes(method, routine, plan.framed);
      probes.writeMethod();
    }
  }

  private static void writeDeclaration(MethodNode method, MethodVisitor out) {
    MethodNode declaration = new MethodNode();
    declaration.parameters = method.parameters;
    declaration.visibleAnnotations = method.visibleAnnotations;
    declaration.visibleTypeAnnotations = method.visibleTypeAnnotations;
    declaration.visibleAnnotableParameterCount = method.visibleAnnotableParameterCount;
    declaration.visibleParameterAnnotations = method.visibleParameterAnnotations;
    declaration.accept(out);
  }

  private static void writeStop(MethodVisitor code, String what) {
    BytecodeEmitter.forbidden(code, what);
    code.visitInsn(Opcodes.ACONST_NULL);
    code.visitInsn(Opcodes.ATHROW);
    code.visitMaxs(0, 0);
  }

  private static int firstLine(MethodNode method) {
    for (AbstractInsnNode instruction : method.instructions) {
      if (instruction instanceof LineNumberNode number) {
        return number.line;
      }
    }
    return 0;
  }

  /** The instance fields, less what an inner class captures and never reads once it is made. */
  private List<FieldNode> liveFields() {
    List<FieldNode> live = new ArrayList<>();
    for (FieldNode field : node.fields) {
      if ((field.access & Opcodes.ACC_STATIC) == 0
          && ((field.access & Opcodes.ACC_SYNTHETIC) == 0 || isReadOnceMade(field.name))) {
        live.add(field);
      }
    }
    return live;
  }

  private boolean isReadOnceMade(String field) {
    for (MethodNode method : methods) {
      for (AbstractInsnNode instruction : method.instructions) {
        if (instruction.getOpcode() == Opcodes.GETFIELD
            && ((FieldInsnNode) instruction).name.equals(field)
            && !method.name.equals(InternalNames.CONSTRUCTOR)) {
          return true;
        }
      }
    }
    return false;
  }

  private Routine routine(SourceNames names, int access, String name, int parameters, int line) {
    SourceLocation place = new SourceLocation(outline.file(), line);
    if (trusted) {
      String known = outline.name().equals(PRINTER) ? "toString" : name;
      return new Routine(known, apiKind(known), place, parameters > 0);
    }
    ClosureSpec closure = desugarer.closures.get(name);
    if (closure != null) {
      // The first parameter of a forwarder is the closure itself.
      return new Routine(
          names.of(closure.writtenIn()), Routine.Kind.CLOSURE, place, parameters > 1);
    }
    Routine.Kind kind = Routine.Kind.METHOD;
    if (name.startsWith("<")) {
      kind = Routine.Kind.CONSTRUCTOR;
    } else if (name.startsWith(InternalNames.LAMBDA_BODY)) {
      kind = Routine.Kind.LAMBDA_BODY;
    } else if ((access & Opcodes.ACC_SYNTHETIC) != 0) {
      kind = Routine.Kind.BRIDGE;
    }
    return new Routine(names.of(name), kind, place, parameters > 0);
  }

  private static Routine.Kind apiKind(String name) {
    return switch (name) {
      case "foldLeft" -> Routine.Kind.FOLD_LEFT;
      case "foldRight" -> Routine.Kind.FOLD_RIGHT;
      case "toString" -> Routine.Kind.PRINTING;
      default -> Routine.Kind.API;
    };
  }
}
