package taba.grader.outline;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.JumpInsnNode;
import org.objectweb.asm.tree.LookupSwitchInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.TableSwitchInsnNode;
import org.objectweb.asm.tree.VarInsnNode;

/**
 * The methods of a class that could implement an exercise (public, not static, with parameters),
 * divided by what their code does. Each is given as {@code name/number of parameters}.
 *
 * @param stubs those that only throw, or return a value without looking at their parameters
 * @param attempts the others
 */
public record MethodBodies(Set<String> stubs, Set<String> attempts) {
  /** How far to look for the parts of a method's header. */
  private static final int MAX_HEADER_TOKENS = 256;

  /** How far to look for the end of a stub. */
  private static final int MAX_STUB_TOKENS = 256;

  /** A well-formed descriptor with a parameter. ASM cannot count those of a damaged one. */
  private static final String WITH_PARAMETERS = "\\((?:\\[*+(?:[BCDFIJSZ]|L[^;]++;))++\\).+";

  public static MethodBodies ofClasses(List<ClassFileInfo> classes) {
    MethodBodies bodies = new MethodBodies(new HashSet<>(), new HashSet<>());
    int kind =
        Opcodes.ACC_PUBLIC | Opcodes.ACC_STATIC | Opcodes.ACC_SYNTHETIC | Opcodes.ACC_ABSTRACT;
    for (ClassFileInfo type : classes) {
      for (MethodNode method : type.methods()) {
        if ((method.access & kind) == Opcodes.ACC_PUBLIC
            && !method.name.equals("<init>")
            && method.desc.matches(WITH_PARAMETERS)) {
          bodies.add(method.name, Type.getArgumentCount(method.desc), isStub(method.instructions));
        }
      }
    }
    return bodies;
  }

  public static MethodBodies ofSource(String text) {
    MethodBodies bodies = new MethodBodies(new HashSet<>(), new HashSet<>());
    JavaTokens tokens = new JavaTokens(text);
    for (int at = 0; at < tokens.size(); at++) {
      if (tokens.is(at, "public") && !tokens.is(at - 1, "static")) {
        bodies.readMethod(tokens, at);
      }
    }
    return bodies;
  }

  /** Where nested classes share a method's name, one attempt makes it an attempt. */
  private void add(String name, int parameters, boolean isStub) {
    String method = name + "/" + parameters;
    if (!isStub) {
      attempts.add(method);
      stubs.remove(method);
    } else if (!attempts.contains(method)) {
      stubs.add(method);
    }
  }

  private void readMethod(JavaTokens tokens, int start) {
    int limit = start + MAX_HEADER_TOKENS;
    int open = find(tokens, start, limit, Set.of("(", "{", ";", "=", "static", "record"));
    boolean isConstructor = open == start + 2;
    if (!tokens.is(open, "(") || isConstructor || tokens.is(open + 1, ")")) {
      return;
    }
    int close = find(tokens, open, limit, Set.of(")"));
    int body = find(tokens, close, limit, Set.of("{", ";"));
    Set<String> parameters = new HashSet<>();
    int depth = 0;
    for (int at = open + 1; at <= close; at++) {
      depth += tokens.is(at, "<") ? 1 : tokens.is(at, ">") ? -1 : 0;
      if (at == close || (depth == 0 && tokens.is(at, ","))) {
        parameters.add(tokens.get(at - 1));
      }
    }
    if (tokens.is(body, "{")) {
      add(tokens.get(open - 1), parameters.size(), isStub(tokens, body + 1, parameters));
    }
  }

  /** Whether straight-line code leads to a throw, or to a return with only {@code this} loaded. */
  private static boolean isStub(InsnList code) {
    boolean loadsVariable = false;
    for (AbstractInsnNode instruction : code) {
      int opcode = instruction.getOpcode();
      if (opcode == Opcodes.ATHROW || (opcode >= Opcodes.IRETURN && opcode <= Opcodes.RETURN)) {
        return opcode == Opcodes.ATHROW || !loadsVariable;
      } else if (instruction instanceof VarInsnNode access) {
        loadsVariable |= opcode <= Opcodes.ALOAD && access.var > 0;
      } else if (instruction instanceof JumpInsnNode
          || instruction instanceof TableSwitchInsnNode
          || instruction instanceof LookupSwitchInsnNode) {
        return false;
      }
    }
    return false;
  }

  /** Whether straight-line code leads to a throw, or to an end that no parameter has reached. */
  private static boolean isStub(JavaTokens tokens, int start, Set<String> parameters) {
    boolean usesParameter = false;
    boolean returns = false;
    for (int at = start; at < start + MAX_STUB_TOKENS; at++) {
      switch (tokens.get(at)) {
        case "throw" -> {
          return !returns;
        }
        case "}" -> {
          return !usesParameter;
        }
        case "{", "?", "if", "for", "while", "do", "" -> {
          return false;
        }
        case "return" -> returns = true;
        default -> usesParameter |= parameters.contains(tokens.get(at));
      }
    }
    return false;
  }

  private static int find(JavaTokens tokens, int from, int limit, Set<String> wanted) {
    int at = from;
    while (at < limit && !wanted.contains(tokens.get(at))) {
      at++;
    }
    return at;
  }
}
