package taba.grader.engine.instrument;

import java.lang.reflect.Method;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import taba.grader.engine.sandbox.JdkClasses;

/** The classes being instrumented, and what they inherit. */
final class ClassHierarchy {
  private final Map<String, ClassOutline> own;
  private final Set<String> given;
  private final Map<String, Set<String>> ancestors = new HashMap<>();

  /** The given classes are those of the API and the exercises, which the own ones may use. */
  ClassHierarchy(Map<String, ClassOutline> own, Set<String> given) {
    this.own = own;
    this.given = given;
  }

  @Nullable ClassOutline own(String type) {
    return own.get(type);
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
    String key = member + descriptor;
    ClassOutline outline = own.get(type);
    // The bound only matters for a circle of superclasses, which the JVM will refuse.
    for (int left = own.size(); outline != null && left > 0; left--) {
      if (outline.members().contains(key)) {
        return true;
      }
      outline = own.get(outline.superclass());
    }
    return false;
  }

  /** The superclass that a static method is inherited from, if it is not the student's own. */
  String staticTarget(String type, String method, String descriptor) {
    String target = type;
    if (own.containsKey(type) && !declares(type, method, descriptor)) {
      ClassOutline outline = own.get(type);
      for (int left = own.size(); outline != null && left > 0; left--) {
        target = outline.superclass();
        outline = own.get(target);
      }
    }
    return target;
  }

  /** The methods by which the class is applied: those that it must or does override. */
  Set<String> applyingMethods(ClassOutline self) {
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
