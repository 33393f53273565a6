package taba.grader.instrument;

import org.jspecify.annotations.Nullable;

/** Says whether an instruction in student code reaches something forbidden, and if so what. */
final class Policy {
  private final Hierarchy hierarchy;

  Policy(Hierarchy hierarchy) {
    this.hierarchy = hierarchy;
  }

  /** For a call or a field access. An inherited member is judged as its JDK ancestors' member. */
  @Nullable String refusal(String owner, String member, String descriptor) {
    if (member.startsWith(Names.RESERVED) || Allowlist.refusesAnywhere(member, descriptor)) {
      return describe(owner, member);
    }
    if (owner.startsWith("[")
        || LibraryCalls.isSubstituted(owner, member, descriptor)
        || hierarchy.declares(owner, member, descriptor)) {
      return null;
    }
    for (String type : hierarchy.ancestors(owner)) {
      if (isGuarded(type) && !Allowlist.allows(type, member, descriptor)) {
        return describe(type, member);
      }
    }
    return null;
  }

  /** For the {@code new} instruction, which already initializes the class. */
  @Nullable String refusalOfNew(String type) {
    return isGuarded(type) && !Allowlist.allows(type) ? describe(type, Names.CONSTRUCTOR) : null;
  }

  /** For making an object of a student's class or a lambda of this type. */
  @Nullable String refusalOfSubtype(String type) {
    for (String ancestor : hierarchy.ancestors(type)) {
      if (isGuarded(ancestor) && !Allowlist.allowsSubtypes(ancestor)) {
        return ancestor.replace('/', '.');
      }
    }
    return null;
  }

  /** A class that exists nowhere is left to fail as a class that cannot be loaded. */
  private boolean isGuarded(String type) {
    return hierarchy.isForeign(type)
        && (type.startsWith("taba/grader/")
            || type.startsWith("taba/spi/")
            || type.startsWith("taba/reference/")
            || type.startsWith("taba/definitions/")
            || Platform.find(type).isPresent());
  }

  private static String describe(String type, String member) {
    String name = type.replace('/', '.');
    return member.equals(Names.CONSTRUCTOR) ? "new " + name : name + "." + member;
  }
}
