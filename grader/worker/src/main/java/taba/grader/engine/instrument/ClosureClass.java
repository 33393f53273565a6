package taba.grader.engine.instrument;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.ClassRemapper;
import org.objectweb.asm.commons.Remapper;
import taba.grader.engine.instrument.bytecode.ClosureTemplate;
import taba.grader.engine.instrument.bytecode.InternalNames;
import taba.grader.engine.instrument.bytecode.TypeConversions;

/**
 * Makes the class of a lambda, by putting its names into a {@link ClosureTemplate}. Generating each
 * class afresh would add 6% to grading a batch.
 */
final class ClosureClass extends Remapper {
  /** Far more than a course needs. It bounds what an odd submission leaves in the worker. */
  private static final int MAX_TEMPLATES = 1_000;

  private static final Map<ClosureTemplate, ClassReader> generated = new HashMap<>();

  private final ClosureSpec spec;

  /** For each placeholder, the name that it stands for. */
  private final Map<String, String> names = new HashMap<>();

  private ClosureClass(ClosureSpec spec) {
    super(InternalNames.ASM);
    this.spec = spec;
    names.put(ClosureTemplate.SELF, spec.className());
    names.put(ClosureTemplate.HOST, spec.host().name());
  }

  static byte[] of(ClosureSpec spec, SandboxPolicy policy) {
    if (generated.size() >= MAX_TEMPLATES) {
      generated.clear();
    }
    ClosureClass closure = new ClosureClass(spec);
    ClassWriter writer = new ClassWriter(0);
    generated
        .computeIfAbsent(closure.template(policy), shape -> new ClassReader(shape.generate()))
        .accept(new ClassRemapper(writer, closure), 0);
    return writer.toByteArray();
  }

  @Override
  public String map(String name) {
    return names.getOrDefault(name, name);
  }

  @Override
  public String mapMethodName(String owner, String name, String descriptor) {
    return owner.equals(ClosureTemplate.HOST) ? spec.forwarderName() : name;
  }

  private ClosureTemplate template(SandboxPolicy policy) {
    Set<String> interfaces = new LinkedHashSet<>();
    interfaces.add(spec.creation().getReturnType().getInternalName());
    interfaces.addAll(spec.markers());
    List<Type> signatures = new ArrayList<>();
    for (Type signature : spec.signatures()) {
      Type[] arguments = placeholders(signature.getArgumentTypes()).toArray(Type[]::new);
      signatures.add(Type.getMethodType(placeholder(signature.getReturnType()), arguments));
    }
    return new ClosureTemplate(
        placeholders(interfaces.stream().map(Type::getObjectType).toArray(Type[]::new)),
        placeholders(spec.creation().getArgumentTypes()),
        InternalNames.withoutFinalizer(spec.method(), signatures.get(0).getDescriptor()),
        signatures,
        spec.host().isInterface(),
        interfaces.stream().map(policy::refusalOfSubtype).filter(Objects::nonNull).toList());
  }

  private List<Type> placeholders(Type[] types) {
    return Arrays.stream(types).map(this::placeholder).toList();
  }

  /** A new placeholder for a class or an array. A primitive type stands for itself. */
  private Type placeholder(Type type) {
    if (!TypeConversions.isReference(type)) {
      return type;
    }
    String placeholder = "T" + names.size();
    names.put(placeholder, type.getInternalName());
    return Type.getObjectType(placeholder);
  }
}
