package taba.grader.engine.slice;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.TypeInsnNode;

/**
 * Finds the objects that each value may be, and so the methods that each call may run. It is
 * Andersen's analysis: it ignores the order of statements, and repeats until nothing is added.
 */
final class PointsToAnalysis {
  private final StudentClasses classes;
  private final AbstractHeap heap;
  private final LibraryCallFlow library;
  private final Set<String> initialized = new HashSet<>();
  private final List<MethodGraph> initializers = new ArrayList<>();

  PointsToAnalysis(StudentClasses classes, AbstractHeap heap) {
    this.classes = classes;
    this.heap = heap;
    this.library = new LibraryCallFlow(classes, heap);
  }

  /** Analyses a program of which the grader makes one object and calls these methods. */
  void run(String solution, List<MethodGraph> entries, int input) {
    initialize(solution);
    int object = heap.allocate(solution, () -> new AbstractObject(solution, true, null));

    for (MethodGraph entry : entries) {
      for (int i = 0; i < entry.parameters.size(); i++) {
        entry.parameters.get(i).pointsTo.set(i == 0 ? object : input);
      }
    }
    List<MethodGraph> reached = classes.reached();
    do {
      // The list grows during a pass.
      for (int i = 0; i < reached.size(); i++) {
        MethodGraph method = reached.get(i);
        for (Instruction exception : method.caught) {
          heap.flow(heap.thrown, exception.pointsTo);
          heap.add(heap.unknown, exception.pointsTo);
        }
        classes.charge(method);
        method.instructions.forEach(this::visit);
      }
    } while (heap.hasChanged());
  }

  /** The static initializers that the program may run. */
  List<MethodGraph> initializers() {
    return initializers;
  }

  private void initialize(String type) {
    if (initialized.add(type)) {
      for (String ancestor : classes.ancestors(type)) {
        ClassNode owner = classes.find(ancestor);
        MethodNode method =
            owner == null
                ? null
                : StudentClasses.declared(owner, StudentClasses.INITIALIZER, "()V");
        if (owner != null && method != null) {
          heap.add(classes.graph(owner, method), initializers);
        }
      }
    }
  }

  private void visit(Instruction at) {
    switch (at.opcode()) {
      case Opcodes.ALOAD, Opcodes.ASTORE, Opcodes.CHECKCAST ->
          heap.flow(at.objects(0), at.pointsTo);
      case Opcodes.ARETURN -> heap.flow(at.objects(0), at.method.results);
      case Opcodes.ATHROW -> heap.flow(at.objects(0), heap.thrown);
      case Opcodes.NEW -> allocate(at, ((TypeInsnNode) at.node).desc);
      case Opcodes.NEWARRAY, Opcodes.ANEWARRAY -> allocate(at, "");
      case Opcodes.MULTIANEWARRAY -> {
        int array = allocate(at, "");
        heap.add(array, heap.get(array).contents);
      }
      case Opcodes.AALOAD ->
          at.objects(0).stream().forEach(array -> heap.flow(heap.get(array).contents, at.pointsTo));
      case Opcodes.AASTORE ->
          at.objects(0).stream()
              .forEach(array -> heap.flow(at.objects(2), heap.get(array).contents));
      case Opcodes.GETSTATIC, Opcodes.GETFIELD, Opcodes.PUTSTATIC, Opcodes.PUTFIELD ->
          access(at, (FieldInsnNode) at.node);
      case Opcodes.INVOKEDYNAMIC -> dynamic(at, (InvokeDynamicInsnNode) at.node);
      default -> {
        if (at.node instanceof MethodInsnNode call) {
          call(at, call);
        }
      }
    }
  }

  private int allocate(Instruction at, String type) {
    initialize(type);
    int object = heap.allocate(at, () -> new AbstractObject(type, isStudents(type), null));
    heap.add(object, at.pointsTo);
    return object;
  }

  private boolean isStudents(String type) {
    return classes.find(type) != null;
  }

  private void access(Instruction at, FieldInsnNode field) {
    initialize(field.owner);
    if (!LibraryModel.mayHoldObjects(Type.getType(field.desc))) {
      return;
    }
    if (classes.isInstructors(field)) {
      accessNode(at, field);
      return;
    }
    BitSet held = heap.field(classes.fieldKey(field));
    if (at.opcode() == Opcodes.PUTSTATIC || at.opcode() == Opcodes.PUTFIELD) {
      heap.flow(at.objects(at.operands.size() - 1), held);
    } else {
      heap.flow(held, at.pointsTo);
      if (!isStudents(field.owner)) {
        allocate(at, "");
      }
    }
  }

  /** All the fields of an instructor's object are one, but an element is taken to be no node. */
  private void accessNode(Instruction at, FieldInsnNode field) {
    for (int node : at.objects(0).stream().toArray()) {
      BitSet contents = heap.get(node).contents;
      if (at.opcode() == Opcodes.PUTFIELD) {
        heap.flow(at.objects(1), contents);
      } else {
        BitSet loaded = (BitSet) contents.clone();
        String type = Type.getType(field.desc).getInternalName();
        if (type.startsWith("java/lang/")) {
          contents.stream()
              .filter(held -> held == heap.input || classes.isInstructors(heap.get(held).type))
              .forEach(loaded::clear);
        }
        heap.flow(loaded, at.pointsTo);
        // This stands for what an immutable input or a constructor has put there.
        allocate(at, classes.isInstructors(type) ? type : "");
      }
    }
  }

  private void dynamic(Instruction at, InvokeDynamicInsnNode site) {
    if (!isLambda(site)) {
      library.dynamicCall(at, site);
      return;
    }
    int captured = at.operands.size();
    int object =
        heap.allocate(
            at,
            () -> {
              MethodGraph target = classes.lambdaTarget(at.method, site);
              String type = Type.getReturnType(site.desc).getInternalName();
              return new AbstractObject(
                  type, true, new AbstractObject.Lambda(site.name, target, captured));
            });
    heap.add(object, at.pointsTo);
    AbstractObject.Lambda lambda = heap.get(object).lambda;
    if (lambda != null) {
      initialize(lambda.target().owner.name);
      heap.add(new Instruction.Invocation(lambda.target(), 0, false), at.invocations);
      pass(at, at.invocations.get(0));
    }
  }

  static boolean isLambda(InvokeDynamicInsnNode site) {
    return site.bsm.getOwner().equals("java/lang/invoke/LambdaMetafactory")
        && site.bsmArgs.length > 1
        && site.bsmArgs[1] instanceof Handle;
  }

  private void call(Instruction at, MethodInsnNode call) {
    initialize(call.owner);
    if (isBoundStatically(call)) {
      MethodGraph target = classes.resolve(call.owner, call.name, call.desc);
      at.runsLibrary = target == null;
      if (target != null) {
        heap.add(new Instruction.Invocation(target, 0, false), at.invocations);
      }
    } else {
      at.runsLibrary |= LibraryModel.isScalar(call.owner);
      BitSet receivers = at.objects(0);
      for (int i = receivers.nextSetBit(0); i >= 0; i = receivers.nextSetBit(i + 1)) {
        dispatch(at, call, heap.get(i));
      }
    }
    for (Instruction.Invocation invocation : at.invocations) {
      pass(at, invocation);
      heap.flow(invocation.target().results, at.pointsTo);
    }
    if (at.runsLibrary) {
      library.call(at, call);
    }
  }

  private boolean isBoundStatically(MethodInsnNode call) {
    ClassNode owner = classes.find(call.owner);
    MethodNode method = owner == null ? null : StudentClasses.declared(owner, call.name, call.desc);
    return call.getOpcode() == Opcodes.INVOKESTATIC
        || call.getOpcode() == Opcodes.INVOKESPECIAL
        || (method != null && (method.access & Opcodes.ACC_PRIVATE) != 0);
  }

  private void dispatch(Instruction at, MethodInsnNode call, AbstractObject receiver) {
    if (!receiver.students) {
      at.runsLibrary |= !isStudents(call.owner);
      return;
    }
    if (!isSubtype(receiver.type, call.owner)) {
      return;
    }
    AbstractObject.Lambda lambda = receiver.lambda;
    int arguments = at.operands.size() - 1;
    if (lambda != null
        && lambda.method().equals(call.name)
        && lambda.captured() + arguments == lambda.target().parameters.size()) {
      var invocation = new Instruction.Invocation(lambda.target(), lambda.captured() - 1, true);
      heap.add(invocation, at.invocations);
      return;
    }
    MethodGraph target = classes.resolve(receiver.type, call.name, call.desc);
    at.runsLibrary |= target == null;
    if (target != null) {
      heap.add(new Instruction.Invocation(target, 0, false), at.invocations);
    }
  }

  private boolean isSubtype(String type, String supertype) {
    for (String ancestor : classes.ancestors(type)) {
      if (ancestor.equals(supertype) || LibraryModel.isSubtype(ancestor, supertype)) {
        return true;
      }
    }
    return false;
  }

  private void pass(Instruction at, Instruction.Invocation invocation) {
    List<Instruction> parameters = invocation.target().parameters;
    for (int i = invocation.firstOperand(); i < at.operands.size(); i++) {
      if (i + invocation.shift() >= parameters.size()) {
        throw new UnsliceableException("A call does not fit its method", null);
      }
      heap.flow(at.objects(i), parameters.get(i + invocation.shift()).pointsTo);
    }
  }
}
