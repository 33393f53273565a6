package taba.grader.engine.instrument;

import java.lang.reflect.Method;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import taba.grader.engine.instrument.bytecode.InternalNames;
import taba.grader.engine.sandbox.GivenClasses;
import taba.grader.engine.sandbox.JdkClasses;

/** The classes being instrumented, with their supertypes and the members that they inherit. */
final class ClassHierarchy {
  private final Map<String, ClassOutline> own;
  private final GivenClasses given;
  private final Map<String, Set<String>> ancestors = new HashMap<>();
  private final Map<String, Set<String>> held = new HashMap<>();

  /** The given classes are those of the API and the exercises, which the own ones may use. */
  ClassHierarchy(Map<String, ClassOutline> own, GivenClasses given) {
    this.own = own;
    this.given = given;
  }

  @Nullable ClassOutline own(String type) {
    return own.get(type);
  }

  Set<String> ownNames() {
    return own.keySet();
  }

  /** The read of a field that is all that a call to a given class does. */
  Optional<FieldInsnNode> getterOf(MethodInsnNode call) {
    return given
        .getterOf(call)
        .filter(
            read -> own.values().stream().noneMatch(type -> type.superclass().equals(call.owner)));
  }

  boolean isGiven(String type) {
    return given.contains(type);
  }

  /** Whether the type is neither the student's, nor given, nor made by the instrumenter. */
  boolean isForeign(String type) {
    return !own.containsKey(type)
        && !given.contains(type)
        && !type.contains(InternalNames.CLOSURE_CLASS);
  }

  /** The type and its supertypes, as far as the first ones that are not the student's. */
  Set<String> ancestors(String type) {
    Set<String> found = ancestors.get(type);
    if (found == null) {
      found = new LinkedHashSet<>();
      Deque<String> pending = new ArrayDeque<>(List.of(type));
      while (!pending.isEmpty()) {
        String next = pending.remove();
        ClassOutline outline = own.get(next);
        if (found.add(next) && outline != null) {
          pending.addAll(outline.supertypes());
        }
      }
      ancestors.put(type, found);
    }
    return found;
  }

  /** Whether the type or one of the student's superclasses of it declares the member. */
  boolean declares(String type, String member, String descriptor) {
    return own.containsKey(resolve(type, member, descriptor));
  }

  /** The first class from this one up that declares the member or is not the student's. */
  String resolve(String type, String member, String descriptor) {
    String at = type;
    // The bound only matters for a circle of superclasses, which the JVM will refuse.
    for (int left = own.size(); left >= 0; left--) {
      ClassOutline outline = own.get(at);
      if (outline == null || outline.members().contains(member + descriptor)) {
        return at;
      }
      at = outline.superclass();
    }
    return InternalNames.OBJECT;
  }

  /**
   * The student's types through which an object of this one can hold another of its kind, as in a
   * linked list. There are none if it cannot.
   */
  Set<String> chainTypes(String type) {
    Set<String> chain = new HashSet<>();
    for (String field : heldBy(type)) {
      if (ancestors(type).contains(field) || heldBy(field).contains(type)) {
        chain.add(field);
        chain.add(type);
      }
    }
    return chain;
  }

  /** The student's types that the fields of this one lead to, directly or through one another. */
  private Set<String> heldBy(String type) {
    return held.computeIfAbsent(
        type,
        start -> {
          Set<String> found = new HashSet<>();
          Deque<String> pending = new ArrayDeque<>(List.of(start));
          while (!pending.isEmpty()) {
            ClassOutline outline = own.get(pending.remove());
            for (String next : outline == null ? Set.<String>of() : outline.heldTypes()) {
              if (own.containsKey(next) && found.add(next)) {
                pending.add(next);
              }
            }
          }
          return found;
        });
  }

  /** The methods that the class must or does override. */
  Set<String> overridingMethods(ClassOutline self) {
    String type = self.name();
    Set<String> declared = self.openMethods();
    Set<String> names = new HashSet<>();
    for (String ancestor : ancestors(type)) {
      ClassOutline outline = own.get(ancestor);
      if (outline != null) {
        if (!ancestor.equals(type)) {
          names.addAll(outline.abstractMethods());
          outline.openMethods().stream().filter(declared::contains).forEach(names::add);
        }
      } else if (!given.contains(ancestor)) {
        for (Method method : JdkClasses.abstractMethods(ancestor)) {
          names.add(method.getName());
        }
      }
    }
    return names;
  }
}
