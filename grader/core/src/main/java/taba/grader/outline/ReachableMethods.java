package taba.grader.outline;

import java.lang.reflect.Method;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.LineNumberNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * Finds the code of one solution among a submission's class files: the exercise's method, what it
 * calls, and the instance methods of the objects that it makes. Nothing is loaded or run.
 */
public final class ReachableMethods {
  /** An ordinary solution has under 200. */
  private static final int MAX_INSTRUCTIONS = 5_000;

  private static final int MAX_NESTING = 50;

  /** The library may call these on any object, but they are no part of a solution. */
  private static final Set<String> BOILERPLATE = Set.of("equals", "hashCode", "toString");

  /** An instruction and its source line, which is 0 without debug information. */
  public record Operation(AbstractInsnNode instruction, int line) {}

  /** A method, in which the body of each lambda follows the instruction that makes it. */
  public record MethodCode(String file, String name, List<Operation> operations) {}

  private record Declared(ClassNode owner, MethodNode method) {}

  private final Function<String, byte @Nullable []> files;
  private final Map<String, Optional<ClassNode>> classes = new HashMap<>();

  /** The files are by internal name, and null for a class that is not the author's. */
  public ReachableMethods(Function<String, byte @Nullable []> files) {
    this.files = files;
  }

  /** The methods in the order that they are reached. The solution is named by internal name. */
  public List<MethodCode> of(String solution, Method method) {
    try {
      return new MethodWalk(solution).from(method);
    } catch (RuntimeException damaged) {
      // ASM checks nothing, so a forged class shows as whatever exception it happens to cause.
      return List.of();
    }
  }

  /** Whether the author wrote this class, and so chose its names. */
  boolean isOwn(String type) {
    return find(type).isPresent();
  }

  private Optional<ClassNode> find(String type) {
    return classes.computeIfAbsent(
        type,
        name ->
            name.startsWith("kotlin/") || name.startsWith("scala/")
                ? Optional.empty()
                : Optional.ofNullable(files.apply(name))
                    .flatMap(ClassFileInfo::of)
                    .map(ClassFileInfo::tree));
  }

  /** The type and its supertypes, nearest first, as far as they are the author's. */
  private List<ClassNode> ancestors(String type) {
    List<ClassNode> found = new ArrayList<>();
    find(type).ifPresent(found::add);
    for (int at = 0; at < found.size(); at++) {
      List<String> above = new ArrayList<>(found.get(at).interfaces);
      above.add(0, String.valueOf(found.get(at).superName));
      above.forEach(name -> find(name).filter(up -> !found.contains(up)).ifPresent(found::add));
    }
    return found;
  }

  private Optional<Declared> resolve(String type, String name, String descriptor) {
    for (ClassNode owner : ancestors(type)) {
      for (MethodNode method : owner.methods) {
        if (method.name.equals(name) && method.desc.equals(descriptor)) {
          return Optional.of(new Declared(owner, method));
        }
      }
    }
    return Optional.empty();
  }

  private static String file(ClassNode node) {
    int folderEnd = node.name.lastIndexOf('/') + 1;
    int outerEnd = (node.name + "$").indexOf('$', folderEnd + 1);
    return node.sourceFile == null
        ? node.name.substring(0, outerEnd) + ".java"
        : node.name.substring(0, folderEnd) + node.sourceFile;
  }

  private final class MethodWalk {
    private final String solution;
    private final Deque<Declared> pending = new ArrayDeque<>();
    private final Set<Declared> seen = new HashSet<>();
    private final Set<String> used = new HashSet<>();
    private int instructions;

    MethodWalk(String solution) {
      this.solution = solution;
    }

    List<MethodCode> from(Method method) {
      call(solution, method.getName(), Type.getMethodDescriptor(method));
      call(solution, "<init>", "()V");
      List<MethodCode> found = new ArrayList<>();
      while (!pending.isEmpty() && instructions < MAX_INSTRUCTIONS) {
        Declared next = pending.poll();
        List<Operation> operations = new ArrayList<>();
        read(next.method(), operations, 0);
        if ((next.method().access & Opcodes.ACC_BRIDGE) == 0) {
          found.add(new MethodCode(file(next.owner()), next.method().name, operations));
        }
      }
      return found;
    }

    private void read(MethodNode method, List<Operation> operations, int nesting) {
      int line = 0;
      for (AbstractInsnNode instruction : method.instructions) {
        if (instruction instanceof LineNumberNode number) {
          line = number.line;
        } else if (instruction.getOpcode() >= 0 && instructions++ < MAX_INSTRUCTIONS) {
          operations.add(new Operation(instruction, line));
          follow(instruction, operations, nesting);
        }
      }
    }

    private void follow(AbstractInsnNode instruction, List<Operation> operations, int nesting) {
      if (instruction instanceof MethodInsnNode call) {
        call(call.owner, call.name, call.desc);
      } else if (instruction instanceof FieldInsnNode field) {
        initialize(field.owner);
      } else if (instruction instanceof InvokeDynamicInsnNode site
          && site.bsmArgs.length > 1
          && site.bsmArgs[1] instanceof Handle target) {
        Optional<Declared> lambda =
            resolve(target.getOwner(), target.getName(), target.getDesc())
                .filter(body -> (body.method().access & Opcodes.ACC_SYNTHETIC) != 0);
        if (lambda.isEmpty() || nesting == MAX_NESTING) {
          call(target.getOwner(), target.getName(), target.getDesc());
        } else if (seen.add(lambda.get())) {
          read(lambda.get().method(), operations, nesting + 1);
        }
      }
    }

    private void call(String type, String name, String descriptor) {
      if (!isOwn(type)) {
        return;
      }
      Optional<Declared> target = resolve(type, name, descriptor);
      target.ifPresent(this::reach);
      initialize(type);
      if (ancestors(solution).stream().anyMatch(ancestor -> ancestor.name.equals(type))) {
        // One class may solve many exercises, so of its methods only those that are called count.
        resolve(solution, name, descriptor).ifPresent(this::reach);
      } else if (name.equals("<init>") && target.isPresent()) {
        ClassNode owner = target.get().owner();
        for (MethodNode method : owner.methods) {
          if ((method.access & (Opcodes.ACC_STATIC | Opcodes.ACC_PRIVATE)) == 0
              && !method.name.startsWith("<")
              && !BOILERPLATE.contains(method.name)) {
            reach(new Declared(owner, method));
          }
        }
      }
    }

    private void initialize(String type) {
      if (used.add(type)) {
        resolve(type, "<clinit>", "()V")
            .filter(initializer -> (initializer.owner().access & Opcodes.ACC_SYNTHETIC) == 0)
            .ifPresent(this::reach);
      }
    }

    private void reach(Declared method) {
      if (seen.add(method)) {
        pending.add(method);
      }
    }
  }
}
