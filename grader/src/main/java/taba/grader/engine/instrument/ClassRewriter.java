package taba.grader.engine.instrument;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.FieldVisitor;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import taba.grader.engine.recording.Routine;
import taba.grader.engine.recording.SiteTable;
import taba.grader.model.SourceLocation;

/** The second pass over a class: tags it, and hands each method to its rewriter. */
final class ClassRewriter extends ClassVisitor {
  /** Where the toString of terms and mobiles does its work. */
  private static final String PRINTER = "taba/api/Notation";

  private final ClassOutline outline;
  private final ClassHierarchy hierarchy;
  private final SiteTable sites;
  private final boolean trusted;
  private final Iterator<MethodAnalysis> surveys;
  private final List<PatternSwitch> switches;
  private final Map<String, ClosureSpec> closuresByForwarder = new HashMap<>();
  private final Set<String> applyingMethods;
  private final List<TaggedInterfaceWriter.Field> fields = new ArrayList<>();

  /** What an inner class captures and never reads once it is made: links that are no structure. */
  private final Set<String> deadFields = new HashSet<>();

  ClassRewriter(
      ClassOutline outline,
      ClassHierarchy hierarchy,
      SiteTable sites,
      boolean trusted,
      List<MethodAnalysis> surveys,
      LambdaDesugarer sugar,
      ClassVisitor next) {
    super(InternalNames.ASM, next);
    this.outline = outline;
    this.hierarchy = hierarchy;
    this.sites = sites;
    this.trusted = trusted;
    this.surveys = surveys.iterator();
    this.switches = sugar.switches;
    for (ClosureSpec closure : sugar.closures) {
      closuresByForwarder.put(closure.forwarderName(), closure);
    }
    boolean isEnum = (outline.access() & Opcodes.ACC_ENUM) != 0;
    this.applyingMethods =
        trusted || isEnum || outline.isInterface() ? Set.of() : hierarchy.applyingMethods(outline);
  }

  @Override
  public void visit(
      int version, int access, String name, String signature, String parent, String[] faces) {
    List<String> interfaces = new ArrayList<>(List.of(faces));
    if (!outline.isInterface()) {
      interfaces.add(InternalNames.TAGGED);
    }
    if (!applyingMethods.isEmpty()) {
      interfaces.add(InternalNames.APPLICABLE);
    }
    super.visit(version, access, name, signature, parent, interfaces.toArray(String[]::new));
  }

  @Override
  public FieldVisitor visitField(
      int access, String name, String descriptor, String signature, Object value) {
    refuseReserved(name);
    if ((access & Opcodes.ACC_STATIC) == 0) {
      fields.add(new TaggedInterfaceWriter.Field(name, Type.getType(descriptor)));
      if ((access & Opcodes.ACC_SYNTHETIC) != 0) {
        deadFields.add(name);
      }
    }
    return super.visitField(access, name, descriptor, signature, value);
  }

  @Override
  public @Nullable MethodVisitor visitMethod(
      int access, String name, String descriptor, String signature, String[] thrown) {
    refuseReserved(name);
    MethodAnalysis survey = surveys.next();
    if (!name.equals(InternalNames.CONSTRUCTOR)) {
      deadFields.removeAll(survey.fieldsRead);
    }
    String defused = InternalNames.defused(name, descriptor);
    MethodVisitor code =
        super.visitMethod(access & ~Opcodes.ACC_NATIVE, defused, descriptor, signature, thrown);
    if ((access & Opcodes.ACC_NATIVE) != 0) {
      code.visitCode();
      BytecodeEmitter.forbidden(code, "the native method " + outline.binaryName() + "." + name);
      code.visitInsn(Opcodes.ACONST_NULL);
      code.visitInsn(Opcodes.ATHROW);
      code.visitMaxs(1, Type.getArgumentsAndReturnSizes(descriptor) >> 2);
      return null;
    }
    Routine routine = routine(access, name, survey.firstLine);
    boolean applies =
        routine.kind() == Routine.Kind.CLOSURE
            || ((access & (Opcodes.ACC_STATIC | Opcodes.ACC_PRIVATE)) == 0
                && applyingMethods.contains(name));
    MethodPlan plan =
        new MethodPlan(
            outline,
            access,
            name,
            descriptor,
            survey,
            LoopFinder.heads(survey),
            routine,
            applies,
            sites);
    return trusted ? new ApiProbes(plan, code) : new StudentProbes(plan, hierarchy, code);
  }

  private static void refuseReserved(String name) {
    if (name.startsWith(InternalNames.RESERVED)) {
      throw new IllegalArgumentException("the name " + name + " is reserved for the grader");
    }
  }

  private Routine routine(int access, String name, int line) {
    SourceLocation place = new SourceLocation(outline.file(), line);
    if (trusted) {
      String known = outline.name().equals(PRINTER) ? "toString" : name;
      return new Routine(known, apiKind(known), place);
    }
    ClosureSpec closure = closuresByForwarder.get(name);
    if (closure != null) {
      return new Routine(shown(closure.writtenIn()), Routine.Kind.CLOSURE, place);
    }
    Routine.Kind kind = Routine.Kind.METHOD;
    if (name.startsWith("<")) {
      kind = Routine.Kind.CONSTRUCTOR;
    } else if (name.startsWith("lambda$")) {
      kind = Routine.Kind.LAMBDA_BODY;
    } else if ((access & Opcodes.ACC_SYNTHETIC) != 0) {
      kind = Routine.Kind.BRIDGE;
    }
    return new Routine(shown(name), kind, place);
  }

  private static Routine.Kind apiKind(String name) {
    return switch (name) {
      case "foldLeft" -> Routine.Kind.FOLD_LEFT;
      case "foldRight" -> Routine.Kind.FOLD_RIGHT;
      case "toString" -> Routine.Kind.PRINTING;
      default -> Routine.Kind.API;
    };
  }

  /** javac calls a lambda in visit lambda$visit$0; Eclipse calls it lambda$0. */
  private String shown(String method) {
    String name = method;
    if (name.startsWith("lambda$")) {
      int end = name.lastIndexOf('$');
      name = end > "lambda$".length() ? name.substring("lambda$".length(), end) : "a lambda";
    }
    String type = outline.name();
    String simple = type.substring(Math.max(type.lastIndexOf('/'), type.lastIndexOf('$')) + 1);
    simple = simple.replaceFirst("^[0-9]+$", "an anonymous class");
    return switch (name) {
      case "<init>", "new" -> "the constructor of " + simple;
      case "<clinit>", "static" -> "the initializer of " + simple;
      default -> name;
    };
  }

  @Override
  public void visitEnd() {
    for (PatternSwitch cases : switches) {
      int access = Opcodes.ACC_PRIVATE | Opcodes.ACC_STATIC | Opcodes.ACC_SYNTHETIC;
      cases.write(cv.visitMethod(access, cases.methodName(), cases.descriptor(), null, null));
    }
    if (!outline.isInterface()) {
      boolean inherits = hierarchy.own(outline.superclass()) != null;
      if (!inherits) {
        TaggedInterfaceWriter.addTag(cv, outline.name());
      }
      fields.removeIf(field -> deadFields.contains(field.name()));
      TaggedInterfaceWriter.addFields(
          cv, outline.name(), fields, inherits ? outline.superclass() : null);
    }
    super.visitEnd();
  }
}
