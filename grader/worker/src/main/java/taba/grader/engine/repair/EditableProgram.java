package taba.grader.engine.repair;

import static org.objectweb.asm.Opcodes.ACC_PUBLIC;
import static org.objectweb.asm.Opcodes.ACC_STATIC;
import static org.objectweb.asm.Opcodes.ACC_SYNTHETIC;
import static org.objectweb.asm.Opcodes.ACONST_NULL;
import static org.objectweb.asm.Opcodes.CHECKCAST;
import static org.objectweb.asm.Opcodes.GETFIELD;
import static org.objectweb.asm.Opcodes.GETSTATIC;
import static org.objectweb.asm.Opcodes.GOTO;
import static org.objectweb.asm.Opcodes.IADD;
import static org.objectweb.asm.Opcodes.INVOKEINTERFACE;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.FieldNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.LocalVariableNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.VarInsnNode;
import taba.grader.engine.instrument.bytecode.CapturedVariables;
import taba.grader.engine.instrument.bytecode.ControlFlow;
import taba.grader.outline.RunningJdk;

/**
 * The methods that a student wrote and a solution can reach, decoded, and the types around them.
 */
final class EditableProgram {
  private static final Set<String> OF_OBJECT = Set.of("toString", "hashCode", "equals");

  final List<DecodedMethod> methods = new ArrayList<>();

  /** The names of the variables and the fields that nothing reads. A slip often leaves one. */
  final Set<String> unread = new HashSet<>();

  boolean writesNull;
  boolean hasStaticFields;

  private final Map<String, Set<Type>> casts = new HashMap<>();
  private final Map<String, byte[]> own;
  private final Map<String, byte[]> given;
  private final Map<String, ClassNode> parsed = new HashMap<>();

  /**
   * All names are internal ones.
   *
   * @param used the classes that the solution has loaded, its own first
   * @param entry the name of the exercise's method
   */
  EditableProgram(
      Map<String, byte[]> own, Map<String, byte[]> given, List<String> used, String entry) {
    this.own = own;
    this.given = given;
    List<ClassNode> classes = new ArrayList<>();
    used.forEach(name -> type(name).filter(this::isOwn).ifPresent(classes::add));
    Set<String> called = reachableNames(classes, entry);
    classes.forEach(CapturedVariables::name);
    Set<String> read = new HashSet<>();
    for (ClassNode type : classes) {
      for (MethodNode method : type.methods) {
        if (called.contains(method.name) && isHandwritten(type, method) && !isLambda(method)) {
          decodeWithLambdas(type, method, read, List.copyOf(method.localVariables));
        }
      }
    }
    for (ClassNode type : classes) {
      for (FieldNode field : type.fields) {
        hasStaticFields |= (field.access & ACC_STATIC) != 0;
        if (!read.contains(field.name)) {
          unread.add(field.name);
        }
      }
    }
  }

  /** A class of the student's or a given one. */
  Optional<ClassNode> type(String name) {
    byte[] bytes = given.getOrDefault(name, name.startsWith("java/") ? null : own.get(name));
    if (bytes != null && !parsed.containsKey(name)) {
      ClassNode type = new ClassNode();
      int options = given.containsKey(name) ? ClassReader.SKIP_CODE : ClassReader.EXPAND_FRAMES;
      new ClassReader(RunningJdk.loadable(bytes)).accept(type, options);
      parsed.put(name, type);
    }
    return Optional.ofNullable(parsed.get(name));
  }

  /** The types to which the program casts what the generic methods of this class return. */
  Set<Type> casts(String owner) {
    return casts.getOrDefault(owner, Set.of());
  }

  boolean isOwn(ClassNode type) {
    return !given.containsKey(type.name);
  }

  /** Whether the first is the second, or extends or implements it directly. Object has no kinds. */
  boolean fits(Type type, Type place) {
    return type.equals(place) || supertype(type).filter(place::equals).isPresent();
  }

  /** The student's or the given type of which this is one case, as a list's cell is of the list. */
  Optional<Type> supertype(Type type) {
    ClassNode node =
        type.getSort() == Type.OBJECT ? type(type.getInternalName()).orElse(null) : null;
    if (node == null) {
      return Optional.empty();
    }
    String parent = node.interfaces.isEmpty() ? node.superName : node.interfaces.get(0);
    return type(parent).map(found -> Type.getObjectType(found.name));
  }

  /** By name alone. A library may call any public method of a class other than the solution's. */
  private static Set<String> reachableNames(List<ClassNode> classes, String entry) {
    Set<String> called = new HashSet<>(List.of(entry, "<init>"));
    Set<MethodNode> seen = new HashSet<>();
    for (int known = -1; known < seen.size(); ) {
      known = seen.size();
      for (ClassNode type : classes) {
        for (MethodNode method : type.methods) {
          boolean callback =
              !type.equals(classes.get(0))
                  && (method.access & (ACC_PUBLIC | ACC_STATIC)) == ACC_PUBLIC;
          if ((callback || called.contains(method.name)) && seen.add(method)) {
            called.add(method.name);
            for (AbstractInsnNode node : method.instructions) {
              called.add(node instanceof MethodInsnNode call ? call.name : targetOf(node));
            }
          }
        }
      }
    }
    return called;
  }

  /** The name of the method that a lambda or a method reference stands for, or else "". */
  private static String targetOf(AbstractInsnNode node) {
    return node instanceof InvokeDynamicInsnNode site
            && site.bsmArgs.length > 1
            && site.bsmArgs[1] instanceof Handle target
        ? target.getName()
        : "";
  }

  private static boolean isLambda(MethodNode method) {
    return method.name.startsWith("lambda$");
  }

  /** A getter, or a constructor that only stores its parameters, may be the compiler's work. */
  private static boolean isHandwritten(ClassNode type, MethodNode method) {
    return method.instructions.size() > 0
        && (method.access & ACC_SYNTHETIC) == 0
        && !OF_OBJECT.contains(method.name)
        && (!method.name.equals("<init>") || method.desc.equals("()V") || computes(method))
        && !isGetter(type, method);
  }

  private static boolean computes(MethodNode constructor) {
    for (AbstractInsnNode node : constructor.instructions) {
      int opcode = node.getOpcode();
      if ((opcode >= IADD && opcode <= GOTO) || opcode == INVOKEINTERFACE) {
        return true;
      }
    }
    return false;
  }

  static boolean isGetter(ClassNode type, MethodNode method) {
    return method.desc.startsWith("()")
        && type.fields.stream().anyMatch(field -> field.name.equals(method.name));
  }

  private void decodeWithLambdas(
      ClassNode type, MethodNode method, Set<String> read, List<LocalVariableNode> declared) {
    DecodedMethod decoded = new DecodedMethod(type, method);
    noteUses(decoded, read, declared);
    Map<MethodNode, List<LocalVariableNode>> bodies = new LinkedHashMap<>();
    for (Expression site : decoded.expressions) {
      String target = targetOf(site.instruction);
      for (MethodNode body : type.methods) {
        if (body.name.equals(target) && isLambda(body) && sitesOf(type, target) == 1) {
          bodies.put(body, List.copyOf(body.localVariables));
          LambdaWidener.widen(decoded, site, body);
        }
      }
    }
    methods.add(bodies.isEmpty() ? decoded : new DecodedMethod(type, method));
    bodies.forEach((body, variables) -> decodeWithLambdas(type, body, read, variables));
  }

  private static int sitesOf(ClassNode type, String lambda) {
    int sites = 0;
    for (MethodNode method : type.methods) {
      for (AbstractInsnNode node : method.instructions) {
        sites += targetOf(node).equals(lambda) ? 1 : 0;
      }
    }
    return sites;
  }

  private void noteUses(DecodedMethod decoded, Set<String> read, List<LocalVariableNode> declared) {
    List<LocalVariableNode> notLoaded = new ArrayList<>(declared);
    for (Expression each : decoded.expressions) {
      writesNull |= each.opcode() == ACONST_NULL;
      if (each.isVariable()) {
        int slot = ((VarInsnNode) each.instruction).var;
        notLoaded.remove(ControlFlow.variableAt(decoded.method, slot, each.instruction));
      } else if (each.opcode() == GETFIELD || each.opcode() == GETSTATIC) {
        read.add(((FieldInsnNode) each.instruction).name);
      } else if (each.instruction instanceof MethodInsnNode call) {
        read.add(call.name);
        Expression cast = each.consumer;
        if (cast != null && cast.opcode() == CHECKCAST && each.type.equals(Expression.OBJECT)) {
          casts.computeIfAbsent(call.owner, owner -> new LinkedHashSet<>()).add(cast.type);
        }
      }
    }
    notLoaded.forEach(variable -> unread.add(variable.name));
  }
}
