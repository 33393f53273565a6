package taba.grader.packaging.starter;

import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.ClassRemapper;
import org.objectweb.asm.commons.Remapper;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InnerClassNode;
import org.objectweb.asm.tree.MethodNode;
import taba.derive.DerivedExercise;
import taba.grader.assignment.catalog.TrustedClassFiles;

/**
 * Takes the methods and classes that only the reference programs use out of an exercise file's
 * interface. One that is not private stays if the statement names it, as code or as a call.
 *
 * <p>Classes go by their internal names, and methods by their class, name and descriptor.
 */
final class SolutionHelpers {
  private static final Set<String> CALLED_BY_THE_GRADER =
      Set.of("requires", "generate", "examples", "<clinit>");

  private final DerivedExercise<?> exercise;
  private final String root;
  private final SortedMap<String, byte[]> given;

  /** For each class and method, those that have to be there if it is. */
  private final Map<String, Set<String>> needs = new HashMap<>();

  /** The interface's members that students could do without, with their names in the source. */
  private final Map<String, String> optional = new HashMap<>();

  private SolutionHelpers(DerivedExercise<?> exercise) {
    this.exercise = exercise;
    this.root = Type.getInternalName(exercise.type());
    this.given = TrustedClassFiles.visible(Set.of(exercise));
  }

  /** The interface and the classes nested in it, as students may have them. */
  static SortedMap<String, byte[]> removedFrom(DerivedExercise<?> exercise) {
    return new SolutionHelpers(exercise).remove();
  }

  private SortedMap<String, byte[]> remove() {
    given.keySet().removeIf(name -> !isInFile(name));
    given.values().forEach(classFile -> read(parse(classFile)));
    Set<String> ofReferences = new HashSet<>();
    for (Class<?> reference : exercise.references()) {
      TrustedClassFiles.of(reference, exercise)
          .classes()
          .forEach(
              (name, classFile) -> {
                read(parse(classFile));
                ofReferences.add(name);
              });
    }
    Set<String> used = closure(ofReferences);
    Set<String> offered = new HashSet<>(Set.of(root));
    optional.forEach(
        (member, name) -> {
          if (!used.contains(member) || isInStatement(name)) {
            offered.add(member);
          }
        });
    Set<String> kept = closure(offered);
    given.keySet().retainAll(kept);
    Predicate<String> gone = name -> isInFile(name) && !given.containsKey(name);

    SortedMap<String, byte[]> left = new TreeMap<>();
    given.forEach(
        (name, classFile) -> {
          ClassNode type = parse(classFile);
          type.methods.removeIf(method -> !kept.contains(key(name, method.name, method.desc)));
          type.innerClasses.removeIf(inner -> gone.test(inner.name));
          if (type.nestMembers != null) {
            type.nestMembers.removeIf(gone);
          }
          ClassWriter writer = new ClassWriter(0);
          type.accept(writer);
          left.put(name, writer.toByteArray());
        });
    return left;
  }

  private boolean isInFile(String className) {
    return (className + "$").startsWith(root + "$");
  }

  private boolean isInStatement(String name) {
    return Pattern.compile("`(\\w+\\.)*%s\\b|\\b%1$s\\(".formatted(Pattern.quote(name)))
        .matcher(exercise.statement())
        .find();
  }

  private static ClassNode parse(byte[] classFile) {
    ClassNode type = new ClassNode();
    new ClassReader(classFile).accept(type, 0);
    return type;
  }

  private static String key(String owner, String name, String descriptor) {
    return owner + "." + name + descriptor;
  }

  private Set<String> needsOf(String member) {
    return needs.computeIfAbsent(member, unused -> new HashSet<>());
  }

  private void read(ClassNode type) {
    boolean isRoot = type.name.equals(root);
    Set<String> own = needsOf(type.name);
    type.accept(headerReader(own));
    for (MethodNode method : type.methods) {
      String member = key(type.name, method.name, method.desc);
      method.accept(new ClassRemapper(new ClassNode(), recorder(needsOf(member))));
      boolean hidden = (method.access & Opcodes.ACC_PRIVATE) != 0;
      if (method.name.equals("<init>")
          || (method.access & Opcodes.ACC_ABSTRACT) != 0
          || (isRoot ? CALLED_BY_THE_GRADER.contains(method.name) : !hidden)) {
        own.add(member);
      } else if (!hidden) {
        optional.put(member, method.name);
      }
    }
    for (InnerClassNode inner : type.innerClasses) {
      if (isRoot && root.equals(inner.outerName)) {
        optional.put(inner.name, inner.innerName);
      } else if (type.name.equals(inner.outerName) && (inner.access & Opcodes.ACC_PRIVATE) == 0) {
        own.add(inner.name);
      } else if (type.name.equals(inner.name) && inner.outerName != null) {
        own.add(inner.outerName);
      }
    }
    if (given.containsKey(type.name)) {
      // A subtype of a node is one of its variants, and occurs in the inputs.
      type.interfaces.forEach(supertype -> needsOfSupertype(supertype).add(type.name));
      needsOfSupertype(type.superName).add(type.name);
    }
  }

  private Set<String> needsOfSupertype(String supertype) {
    return isInFile(supertype) ? needsOf(supertype) : new HashSet<>();
  }

  /** Records what a class names outside its methods, other than by being nested in it. */
  private ClassRemapper headerReader(Set<String> into) {
    return new ClassRemapper(new ClassNode(), recorder(into)) {
      @Override
      public void visitInnerClass(
          String name, @Nullable String outer, @Nullable String inner, int access) {}

      @Override
      public void visitNestMember(String member) {}

      @Override
      public @Nullable MethodVisitor visitMethod(
          int access,
          String name,
          String type,
          @Nullable String generic,
          String @Nullable [] thrown) {
        return null;
      }
    };
  }

  private Remapper recorder(Set<String> into) {
    return new Remapper(Opcodes.ASM9) {
      @Override
      public String map(String name) {
        into.add(name);
        return name;
      }

      @Override
      public String mapMethodName(@Nullable String owner, String name, String descriptor) {
        if (owner != null) {
          into.add(key(owner, name, descriptor));
          // A reference program calls a default method of the interface as one of its own.
          into.add(key(given.containsKey(owner) ? owner : root, name, descriptor));
        }
        return name;
      }
    };
  }

  private Set<String> closure(Collection<String> start) {
    Set<String> reached = new HashSet<>(start);
    Deque<String> pending = new ArrayDeque<>(start);
    while (!pending.isEmpty()) {
      needsOf(pending.pop()).stream().filter(reached::add).forEach(pending::push);
    }
    return reached;
  }
}
