package taba.grader.engine.repair;

import static org.objectweb.asm.Opcodes.ACC_INTERFACE;
import static org.objectweb.asm.Opcodes.ACC_PRIVATE;
import static org.objectweb.asm.Opcodes.ACC_PUBLIC;
import static org.objectweb.asm.Opcodes.ACC_STATIC;
import static org.objectweb.asm.Opcodes.ACC_SYNTHETIC;
import static org.objectweb.asm.Opcodes.ALOAD;
import static org.objectweb.asm.Opcodes.CHECKCAST;
import static org.objectweb.asm.Opcodes.GETFIELD;
import static org.objectweb.asm.Opcodes.GETSTATIC;
import static org.objectweb.asm.Opcodes.IALOAD;
import static org.objectweb.asm.Opcodes.ICONST_0;
import static org.objectweb.asm.Opcodes.ICONST_1;
import static org.objectweb.asm.Opcodes.ILOAD;
import static org.objectweb.asm.Opcodes.INVOKEINTERFACE;
import static org.objectweb.asm.Opcodes.INVOKESPECIAL;
import static org.objectweb.asm.Opcodes.INVOKESTATIC;
import static org.objectweb.asm.Opcodes.INVOKEVIRTUAL;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.FieldNode;
import org.objectweb.asm.tree.InsnNode;
import org.objectweb.asm.tree.LdcInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.TypeInsnNode;
import org.objectweb.asm.tree.VarInsnNode;
import taba.grader.engine.repair.DecodedMethod.Variable;

/**
 * The short expressions that could be written at a place: variables, fields, calls that the method
 * makes elsewhere, and their parts.
 */
final class ValuesInScope {
  /**
   * One of them.
   *
   * @param cost the parts that it takes, less 1 if it reads what nothing else does
   */
  record Candidate(String text, Type type, List<AbstractInsnNode> code, int cost) {
    Candidate then(String otherText, Type result, int more, AbstractInsnNode... next) {
      List<AbstractInsnNode> longer = new ArrayList<>(code);
      Collections.addAll(longer, next);
      return new Candidate(otherText, result, longer, cost + more);
    }

    /** The same, with the code of a further operand. */
    Candidate then(Candidate operand) {
      return then(text, type, 0, operand.code.toArray(new AbstractInsnNode[0]));
    }
  }

  private static final int MAX_VALUES = 80;
  private static final int MAX_COPIED_SIZE = 5;
  private static final Set<String> COLLECTIONS =
      Set.of("java/util/List", "java/util/Deque", "java/util/ArrayList", "java/util/ArrayDeque");
  private static final String ANY = "Ljava/lang/Object;";

  /** By simple name, the descriptors of the JDK's functions that serve as continuations. */
  private static final Map<String, String> FUNCTIONS =
      Map.of(
          "Function", "(" + ANY + ")" + ANY,
          "UnaryOperator", "(" + ANY + ")" + ANY,
          "BiFunction", "(" + ANY + ANY + ")" + ANY,
          "BinaryOperator", "(" + ANY + ANY + ")" + ANY,
          "Predicate", "(" + ANY + ")Z");

  private static final Map<String, Type> UNBOXED =
      Map.of(
          "java/lang/Integer", Type.INT_TYPE,
          "java/lang/Long", Type.LONG_TYPE,
          "java/lang/Boolean", Type.BOOLEAN_TYPE);

  final EditableProgram program;
  private final DecodedMethod method;
  private final Map<List<Variable>, List<Candidate>> known = new HashMap<>();

  ValuesInScope(EditableProgram program, DecodedMethod method) {
    this.program = program;
    this.method = method;
  }

  List<Candidate> at(Expression place) {
    return known.computeIfAbsent(method.variablesAt(place), this::reachableFrom);
  }

  private List<Candidate> reachableFrom(List<Variable> variables) {
    List<Candidate> level = new ArrayList<>();
    for (Variable each : variables) {
      var load = new VarInsnNode(each.type().getOpcode(ILOAD), each.slot());
      level.add(new Candidate(each.name(), each.type(), List.of(load), bonus(each.name())));
    }
    for (FieldNode field : method.owner.fields) {
      boolean isStatic = (field.access & ACC_STATIC) != 0;
      String name = field.name.replace("val$", "");
      if (!name.contains("$") && (isStatic || !method.isStatic())) {
        var read =
            new FieldInsnNode(
                isStatic ? GETSTATIC : GETFIELD, method.owner.name, field.name, field.desc);
        List<AbstractInsnNode> code =
            isStatic ? List.of(read) : List.of(new VarInsnNode(ALOAD, 0), read);
        level.add(new Candidate(name, Type.getType(field.desc), code, bonus(field.name)));
      }
    }
    Map<String, Candidate> all = new LinkedHashMap<>();
    addWithParts(level, all);
    List<Candidate> written = new ArrayList<>();
    for (Expression each : method.expressions) {
      List<AbstractInsnNode> code = new ArrayList<>();
      boolean cast = each.opcode() == CHECKCAST;
      boolean whole = each.consumer == null || each.consumer.opcode() != CHECKCAST;
      // What is cast gets its parts even if it is known, since the cast has shown its type.
      if ((cast || (whole && !all.containsKey(each.text + each.type)))
          && each.size() <= MAX_COPIED_SIZE
          && !each.operands.isEmpty()
          && copy(each, variables, code)) {
        written.add(new Candidate(each.text, each.type, code, each.size() > 2 ? 2 : 1));
      }
    }
    addWithParts(written, all);
    return all.values().stream().limit(MAX_VALUES).toList();
  }

  private void addWithParts(List<Candidate> wholes, Map<String, Candidate> all) {
    List<Candidate> level = wholes;
    for (int depth = 0; depth <= 2; depth++) {
      level.forEach(one -> all.putIfAbsent(one.text + one.type, one));
      level = depth == 2 ? level : level.stream().flatMap(one -> partsOf(one).stream()).toList();
    }
  }

  /**
   * Gathers the code of an expression that stands elsewhere in the method. It fails if that needs
   * other variables, or calls a method of the same class, which may be the recursion.
   */
  private boolean copy(Expression part, List<Variable> variables, List<AbstractInsnNode> code) {
    if (!part.operands.stream().allMatch(operand -> copy(operand, variables, code))) {
      return false;
    }
    code.add(part.instruction);
    if (part.instruction instanceof VarInsnNode load) {
      return part.text.equals("this")
          || variables.contains(new Variable(load.var, part.text, part.type));
    } else if (part.instruction instanceof MethodInsnNode call) {
      return !part.type.equals(Type.VOID_TYPE)
          && call.getOpcode() != INVOKESPECIAL
          && !call.owner.equals(method.owner.name);
    }
    return part.opcode() == CHECKCAST || part.opcode() == GETFIELD;
  }

  private int bonus(String name) {
    return program.unread.contains(name) ? -1 : 0;
  }

  /** Only a program that writes null has to test for it. */
  boolean mayBeNull(Candidate value) {
    return program.writesNull && value.cost <= 1 && !value.type.equals(Expression.OBJECT);
  }

  /** What a getter, a field or an unboxing gives of a value. */
  List<Candidate> partsOf(Candidate whole) {
    List<Candidate> parts = new ArrayList<>();
    String owner = whole.type.getSort() == Type.OBJECT ? whole.type.getInternalName() : "";
    Type primitive = UNBOXED.get(owner);
    if (primitive != null) {
      String name = primitive.getClassName() + "Value";
      var unbox = new MethodInsnNode(INVOKEVIRTUAL, owner, name, "()" + primitive, false);
      parts.add(whole.then(whole.text, primitive, 0, unbox));
    } else if (whole.type.getSort() == Type.ARRAY) {
      // An array of one serves as a variable that a lambda can assign.
      Type element = Type.getType(whole.type.getDescriptor().substring(1));
      var read = new InsnNode(element.getOpcode(IALOAD));
      parts.add(whole.then(whole.text + "[0]", element, 0, new InsnNode(ICONST_0), read));
    } else if (owner.equals("java/util/Optional")) {
      addCall(whole, "isEmpty", "()Z", false, parts);
      addCall(whole, "get", "()" + ANY, false, parts);
    } else if (COLLECTIONS.contains(owner)) {
      addCall(whole, "isEmpty", "()Z", !owner.contains("Array"), parts);
      addCall(whole, "size", "()I", !owner.contains("Array"), parts);
    }
    program.type(owner).ifPresent(type -> addMembers(whole, type, parts));
    return parts;
  }

  private void addMembers(Candidate whole, ClassNode type, List<Candidate> parts) {
    boolean own = program.isOwn(type);
    Set<String> getters = new HashSet<>();
    for (MethodNode each : type.methods) {
      boolean isGetter =
          own
              ? EditableProgram.isGetter(type, each)
              : (each.access & ACC_PUBLIC) != 0
                  && each.desc.startsWith("()")
                  && !each.desc.equals("()V")
                  && !each.name.startsWith("to")
                  && !each.name.equals("hashCode");
      if (isGetter && (each.access & (ACC_STATIC | ACC_SYNTHETIC)) == 0) {
        getters.add(each.name);
        addCall(whole, each.name, each.desc, (type.access & ACC_INTERFACE) != 0, parts);
      }
    }
    for (FieldNode field : type.fields) {
      if ((field.access & (ACC_STATIC | ACC_SYNTHETIC)) == 0
          && !getters.contains(field.name)
          && (own || (field.access & ACC_PRIVATE) == 0)) {
        var read = new FieldInsnNode(GETFIELD, type.name, field.name, field.desc);
        String text = whole.text + "." + field.name;
        parts.add(whole.then(text, Type.getType(field.desc), 1 + bonus(field.name), read));
      }
    }
  }

  private void addCall(
      Candidate whole, String name, String descriptor, boolean ofInterface, List<Candidate> parts) {
    String owner = whole.type.getInternalName();
    int opcode = ofInterface ? INVOKEINTERFACE : INVOKEVIRTUAL;
    Candidate part =
        whole.then(
            whole.text + "." + name + "()",
            Type.getReturnType(descriptor),
            1 + bonus(name),
            new MethodInsnNode(opcode, owner, name, descriptor, ofInterface));
    // An Optional whose content the program casts is not taken to hold an element.
    if (!name.equals("get") || program.casts(owner).isEmpty()) {
      parts.add(part);
    }
    if (part.type.equals(Expression.OBJECT)) {
      for (Type cast : program.casts(owner)) {
        parts.add(
            part.then(part.text, cast, 0, new TypeInsnNode(CHECKCAST, cast.getInternalName())));
      }
    }
  }

  /** The constants of a type, and what is made from nothing, such as the empty list. */
  List<Candidate> constantsOf(Type type) {
    List<Candidate> constants = new ArrayList<>();
    String name = type.getSort() == Type.OBJECT ? type.getInternalName() : "";
    if (type.equals(Type.BOOLEAN_TYPE)) {
      constants.add(new Candidate("true", type, List.of(new InsnNode(ICONST_1)), 1));
      constants.add(new Candidate("false", type, List.of(new InsnNode(ICONST_0)), 1));
    } else if (type.equals(Type.INT_TYPE) || type.equals(Type.LONG_TYPE)) {
      for (int value = -1; value <= 1; value++) {
        constants.add(
            new Candidate("" + value, type, List.of(number(type, value)), value < 0 ? 2 : 1));
      }
    } else if (name.equals("java/util/Optional")) {
      var empty = new MethodInsnNode(INVOKESTATIC, name, "empty", "()" + type, false);
      constants.add(new Candidate("Optional.empty()", type, List.of(empty), 1));
    }
    for (MethodInsnNode call : factories(type, 0)) {
      String text = ExpressionText.simpleName(name) + "." + call.name + "()";
      constants.add(new Candidate(text, type, List.of(call), 1));
    }
    return constants;
  }

  /** Calls of a given type's static methods that make one from this many arguments. */
  List<MethodInsnNode> factories(Type type, int arguments) {
    List<MethodInsnNode> calls = new ArrayList<>();
    ClassNode owner =
        type.getSort() == Type.OBJECT ? program.type(type.getInternalName()).orElse(null) : null;
    if (owner != null && !program.isOwn(owner)) {
      for (MethodNode each : owner.methods) {
        if ((each.access & ACC_STATIC) != 0
            && Type.getReturnType(each.desc).equals(type)
            && Type.getArgumentCount(each.desc) == arguments) {
          boolean ofInterface = (owner.access & ACC_INTERFACE) != 0;
          calls.add(
              new MethodInsnNode(INVOKESTATIC, owner.name, each.name, each.desc, ofInterface));
        }
      }
    }
    return calls;
  }

  /** The call that applies a function of this type; null if it is none. */
  @Nullable MethodInsnNode application(Type type) {
    String name = type.getSort() == Type.OBJECT ? type.getInternalName() : "";
    String descriptor = FUNCTIONS.get(ExpressionText.simpleName(name));
    if (descriptor != null && name.startsWith("java/util/function/")) {
      String only = descriptor.endsWith("Z") ? "test" : "apply";
      return new MethodInsnNode(INVOKEINTERFACE, name, only, descriptor, true);
    }
    ClassNode own = program.type(name).orElse(null);
    if (own == null
        || !program.isOwn(own)
        || (own.access & ACC_INTERFACE) == 0
        || own.methods.size() != 1) {
      return null;
    }
    MethodNode only = own.methods.get(0);
    return new MethodInsnNode(INVOKEINTERFACE, name, only.name, only.desc, true);
  }

  /** Whether a continuation that declares this parameter may be meant to get such a value. */
  boolean isPassable(Type value, Type parameter) {
    return value.getSort() == Type.OBJECT
        && application(value) == null
        && (parameter.equals(Expression.OBJECT) || program.fits(value, parameter));
  }

  static MethodInsnNode equalsCall() {
    return new MethodInsnNode(
        INVOKEVIRTUAL, "java/lang/Object", "equals", "(Ljava/lang/Object;)Z", false);
  }

  /** The type is int or long. */
  static AbstractInsnNode number(Type type, long value) {
    return new LdcInsnNode(type.equals(Type.LONG_TYPE) ? (Object) value : (Object) (int) value);
  }
}
