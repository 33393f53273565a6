package taba.grader.engine.slice;

import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * The part of the points-to analysis that deals with library calls. Whatever a call is given, it
 * may keep, hand to a function that it is given, or return.
 */
final class LibraryCallFlow {
  private static final String OBJECT = "java/lang/Object";

  private final StudentClasses classes;
  private final AbstractHeap heap;

  LibraryCallFlow(StudentClasses classes, AbstractHeap heap) {
    this.classes = classes;
    this.heap = heap;
  }

  void call(Instruction at, MethodInsnNode call) {
    if (call.owner.equals(OBJECT) && call.name.equals(StudentClasses.CONSTRUCTOR)) {
      return;
    }
    Type[] declared = Type.getArgumentTypes(call.desc);
    int first = at.operands.size() - declared.length;
    BitSet values = new BitSet();
    BitSet delegates = new BitSet();
    for (int i = 0; i < at.operands.size(); i++) {
      if (i >= first && declared[i - first].getDescriptor().equals("L" + OBJECT + ";")) {
        values.or(at.objects(i));
      } else if (i >= first || !call.name.equals(StudentClasses.CONSTRUCTOR)) {
        open(at.objects(i), values, delegates);
      }
    }
    if (classes.isInstructors(call.owner)) {
      // Such a method may keep or return any node that it can reach.
      values.or(inspectedBy(at, heap));
    }
    BitSet available = heap.withContents(values);
    for (int i = delegates.nextSetBit(0); i >= 0; i = delegates.nextSetBit(i + 1)) {
      callBack(at, i, available);
    }
    for (MethodGraph callback : at.callbacks) {
      values.or(callback.results);
    }
    if (LibraryModel.inspectsArguments(call)) {
      callObjectMethods(at, available);
    }
    for (int i = 0; i < at.operands.size(); i++) {
      if (classes.changes(call, i)) {
        at.objects(i).stream().forEach(object -> fill(object, values, delegates));
      }
    }
    giveResult(at, call, values, delegates);
  }

  /** A string concatenation, a pattern switch, or a record's equals, hashCode or toString. */
  void dynamicCall(Instruction at, InvokeDynamicInsnNode site) {
    at.runsLibrary = true;
    if (!site.bsm.getOwner().equals("java/lang/runtime/SwitchBootstraps")) {
      callObjectMethods(at, inspectedBy(at, heap));
    }
  }

  /** The objects that a library call can look at, through its operands and a record's fields. */
  static BitSet inspectedBy(Instruction at, AbstractHeap heap) {
    BitSet objects = new BitSet();
    for (int i = 0; i < at.operands.size(); i++) {
      objects.or(at.objects(i));
    }
    for (String field : recordFields(at)) {
      objects.or(heap.field(field));
    }
    return heap.withContents(objects);
  }

  /** The keys of the fields that the instruction reads, if it is a record's generated method. */
  static List<String> recordFields(Instruction at) {
    if (!(at.node instanceof InvokeDynamicInsnNode site)) {
      return List.of();
    }
    return List.of(site.bsmArgs).stream()
        .filter(
            argument -> argument instanceof Handle getter && getter.getTag() == Opcodes.H_GETFIELD)
        .map(Handle.class::cast)
        .map(getter -> StudentClasses.fieldKey(getter.getOwner(), getter.getName()))
        .toList();
  }

  /** An operand of a known type is worked with: its contents are used, and its methods called. */
  private void open(BitSet objects, BitSet values, BitSet delegates) {
    for (int i = objects.nextSetBit(0); i >= 0; i = objects.nextSetBit(i + 1)) {
      AbstractObject object = heap.get(i);
      values.or(object.contents);
      delegates.or(object.delegates);
      if (object.students) {
        delegates.set(i);
      }
    }
  }

  private void callBack(Instruction at, int number, BitSet available) {
    AbstractObject object = heap.get(number);
    if (object.lambda != null) {
      offer(at, object.lambda.target(), object.lambda.captured(), available);
      return;
    }
    Set<String> names = new HashSet<>();
    for (String ancestor : classes.ancestors(object.type)) {
      names.addAll(LibraryModel.overridable(ancestor));
    }
    names.removeAll(LibraryModel.OBJECT_METHODS);
    callMethods(at, number, names, available);
  }

  private void callObjectMethods(Instruction at, BitSet objects) {
    for (int i = objects.nextSetBit(0); i >= 0; i = objects.nextSetBit(i + 1)) {
      if (heap.get(i).students && heap.get(i).lambda == null) {
        callMethods(at, i, LibraryModel.OBJECT_METHODS, objects);
      }
    }
  }

  private void callMethods(Instruction at, int object, Set<String> names, BitSet available) {
    for (String ancestor : classes.ancestors(heap.get(object).type)) {
      ClassNode owner = classes.find(ancestor);
      for (MethodNode method : owner == null ? List.<MethodNode>of() : owner.methods) {
        boolean virtual = (method.access & (Opcodes.ACC_STATIC | Opcodes.ACC_PRIVATE)) == 0;
        if (owner != null
            && virtual
            && names.contains(method.name)
            && method.instructions.size() > 0) {
          MethodGraph target = classes.graph(owner, method);
          heap.add(object, target.parameters.get(0).pointsTo);
          offer(at, target, 1, available);
        }
      }
    }
  }

  private void offer(Instruction at, MethodGraph callback, int firstParameter, BitSet available) {
    heap.add(callback, at.callbacks);
    for (int i = firstParameter; i < callback.parameters.size(); i++) {
      heap.flow(available, callback.parameters.get(i).pointsTo);
      heap.add(heap.unknown, callback.parameters.get(i).pointsTo);
      // A fold hands a function's result back to it, and a stream hands it to the next.
      for (MethodGraph other : at.callbacks) {
        heap.flow(other.results, callback.parameters.get(i).pointsTo);
      }
    }
  }

  private void fill(int object, BitSet values, BitSet delegates) {
    heap.flow(values, heap.get(object).contents);
    heap.flow(delegates, heap.get(object).delegates);
  }

  private void giveResult(Instruction at, MethodInsnNode call, BitSet values, BitSet delegates) {
    Type result = Type.getReturnType(call.desc);
    if (!LibraryModel.mayHoldObjects(result)) {
      return;
    }
    int fresh = heap.allocate(at, () -> new AbstractObject("", false, null));
    heap.add(fresh, at.pointsTo);
    String type = result.getInternalName();
    fill(fresh, values, LibraryModel.mayBeLazy(type) ? delegates : new BitSet());
    boolean copiesArray = call.owner.startsWith("[");
    if ((type.equals(OBJECT) && !copiesArray)
        || classes.isInstructors(call.owner)
        || LibraryModel.isThrowable(type)) {
      heap.flow(values, at.pointsTo);
    } else if (type.equals(call.owner) && LibraryModel.changesReceiver(call)) {
      // As StringBuilder.append does, it may return its receiver.
      heap.flow(at.objects(0), at.pointsTo);
    }
    if (call.name.equals("clone") && !copiesArray) {
      heap.flow(at.objects(0), at.pointsTo);
    }
  }
}
