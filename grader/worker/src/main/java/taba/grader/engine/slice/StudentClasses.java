package taba.grader.engine.slice;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.FieldNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import taba.grader.engine.sandbox.GivenClasses;

/** A submission's classes as trees, each read when the analysis first reaches it. */
final class StudentClasses {
  static final String CONSTRUCTOR = "<init>";
  static final String INITIALIZER = "<clinit>";

  /** These bound the time of an analysis. An ordinary solution needs a hundredth of each. */
  private static final int MAX_INSTRUCTIONS = 20_000;

  private static final int MAX_VISITS = 400_000;

  private final Function<String, byte @Nullable []> files;
  private final GivenClasses given;
  private final Map<String, @Nullable ClassNode> classes = new HashMap<>();
  private final Map<String, Set<String>> ancestors = new HashMap<>();
  private final IdentityHashMap<MethodNode, MethodGraph> graphs = new IdentityHashMap<>();
  private final List<MethodGraph> reached = new ArrayList<>();
  private int instructions;
  private int visits;

  /** The files are by internal name, and null for a class that is not the student's. */
  StudentClasses(Function<String, byte @Nullable []> files, GivenClasses given) {
    this.files = files;
    this.given = given;
  }

  /**
   * Whether the type is an instructor's. Its objects are analysed as arrays are, all fields alike.
   */
  boolean isInstructors(String type) {
    return given.ofInstructors().contains(type);
  }

  boolean isInstructors(FieldInsnNode access) {
    return (access.getOpcode() == Opcodes.GETFIELD || access.getOpcode() == Opcodes.PUTFIELD)
        && isInstructors(access.owner);
  }

  /**
   * Whether a call that runs no code of the student's may change the object that is this operand.
   */
  boolean changes(MethodInsnNode call, int operand) {
    if (call.name.equals(CONSTRUCTOR)) {
      return operand == 0;
    } else if (isInstructors(call.owner)) {
      return given.mayWrite(call);
    }
    return (operand == 0 && call.getOpcode() != Opcodes.INVOKESTATIC)
        ? LibraryModel.changesReceiver(call)
        : LibraryModel.changesArgument(call, operand);
  }

  /** The methods that the analysis has reached. The list grows as it reaches more. */
  List<MethodGraph> reached() {
    return reached;
  }

  /** Counts one pass of an analysis over a method. */
  void charge(MethodGraph method) {
    visits += method.instructions.size();
    if (visits > MAX_VISITS) {
      throw new UnsliceableException("The analysis takes too long", null);
    }
  }

  @Nullable ClassNode find(String name) {
    if (!classes.containsKey(name)) {
      classes.put(name, read(name));
    }
    return classes.get(name);
  }

  private @Nullable ClassNode read(String name) {
    byte[] file = LibraryModel.isLanguageRuntime(name) ? null : files.apply(name);
    if (file == null) {
      return null;
    }
    ClassNode node = new ClassNode();
    try {
      new ClassReader(file).accept(node, 0);
    } catch (RuntimeException e) {
      throw new UnsliceableException(name + " cannot be read", e);
    }
    return node;
  }

  /** The type, its superclasses and then its interfaces, as far as the first library types. */
  Set<String> ancestors(String type) {
    Set<String> found = ancestors.get(type);
    if (found == null) {
      found = new LinkedHashSet<>();
      ancestors.put(type, found);
      List<String> interfaces = new ArrayList<>();
      for (String name = type; name != null && found.add(name); ) {
        ClassNode node = find(name);
        interfaces.addAll(node == null ? List.of() : node.interfaces);
        name = node == null ? null : node.superName;
      }
      for (String face : interfaces) {
        found.addAll(List.copyOf(ancestors(face)));
      }
    }
    return found;
  }

  /** The student's code that a call on this type runs; null if it is the library's or abstract. */
  @Nullable MethodGraph resolve(String type, String name, String descriptor) {
    ClassNode owner = null;
    MethodNode found = null;
    for (String ancestor : ancestors(type)) {
      ClassNode node = find(ancestor);
      MethodNode method = node == null ? null : declared(node, name, descriptor);
      if (method != null && (owner == null || overridesDefault(ancestor, owner))) {
        owner = node;
        found = method;
      }
    }
    return owner == null || found == null ? null : graph(owner, found);
  }

  private boolean overridesDefault(String type, ClassNode other) {
    return (other.access & Opcodes.ACC_INTERFACE) != 0 && ancestors(type).contains(other.name);
  }

  static @Nullable MethodNode declared(ClassNode owner, String name, String descriptor) {
    for (MethodNode method : owner.methods) {
      if (method.name.equals(name)
          && method.desc.equals(descriptor)
          && method.instructions.size() > 0) {
        return method;
      }
    }
    return null;
  }

  /** A key for the field, the same through whichever subclass it is named. */
  String fieldKey(FieldInsnNode access) {
    for (String ancestor : ancestors(access.owner)) {
      ClassNode node = find(ancestor);
      for (FieldNode field : node == null ? List.<FieldNode>of() : node.fields) {
        if (field.name.equals(access.name)) {
          return fieldKey(ancestor, access.name);
        }
      }
    }
    return fieldKey(access.owner, access.name);
  }

  static String fieldKey(String owner, String name) {
    return owner + "." + name;
  }

  MethodGraph graph(ClassNode owner, MethodNode method) {
    MethodGraph graph = graphs.get(method);
    if (graph == null) {
      instructions += method.instructions.size();
      if (instructions > MAX_INSTRUCTIONS) {
        throw new UnsliceableException("The solution reaches too much code", null);
      }
      graph = MethodGraphBuilder.build(owner, method);
      // The JDK finds an enum's constants by reflection.
      graph.indivisible =
          (owner.access & Opcodes.ACC_ENUM) != 0
              && (method.name.equals(INITIALIZER) || method.name.equals("values"));
      graphs.put(method, graph);
      reached.add(graph);
    }
    return graph;
  }

  /** The body of a lambda. A method reference is first turned into one. */
  MethodGraph lambdaTarget(MethodGraph host, InvokeDynamicInsnNode site) {
    Handle target = (Handle) site.bsmArgs[1];
    MethodNode body =
        target.getOwner().equals(host.owner.name)
            ? declared(host.owner, target.getName(), target.getDesc())
            : null;
    boolean isLambda = body != null && (body.access & Opcodes.ACC_SYNTHETIC) != 0;
    boolean special = target.getTag() == Opcodes.H_INVOKESPECIAL;
    if (body != null && (isLambda || special)) {
      return graph(host.owner, body);
    } else if (special) {
      throw new UnsliceableException("A lambda calls a superclass's method directly", null);
    }
    return graph(host.owner, MethodReferences.toLambda(host.owner, site));
  }
}
