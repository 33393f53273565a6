package taba.grader.engine.instrument;

import static net.bytebuddy.implementation.bytecode.assign.Assigner.Typing.DYNAMIC;
import static net.bytebuddy.matcher.ElementMatchers.isConstructor;
import static net.bytebuddy.matcher.ElementMatchers.named;
import static net.bytebuddy.matcher.ElementMatchers.none;
import static org.objectweb.asm.Opcodes.ACC_FINAL;
import static org.objectweb.asm.Opcodes.ACC_INTERFACE;
import static org.objectweb.asm.Opcodes.ACC_PUBLIC;
import static org.objectweb.asm.Opcodes.ACC_STATIC;
import static org.objectweb.asm.Opcodes.ACC_SYNTHETIC;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import net.bytebuddy.ByteBuddy;
import net.bytebuddy.ClassFileVersion;
import net.bytebuddy.description.field.FieldDescription;
import net.bytebuddy.description.method.MethodDescription;
import net.bytebuddy.description.type.TypeDescription;
import net.bytebuddy.description.type.TypeDescription.Generic;
import net.bytebuddy.description.type.TypeList;
import net.bytebuddy.dynamic.DynamicType;
import net.bytebuddy.dynamic.scaffold.InstrumentedType;
import net.bytebuddy.dynamic.scaffold.MethodGraph;
import net.bytebuddy.dynamic.scaffold.TypeValidation;
import net.bytebuddy.dynamic.scaffold.subclass.ConstructorStrategy;
import net.bytebuddy.implementation.FieldAccessor;
import net.bytebuddy.implementation.Implementation;
import net.bytebuddy.implementation.MethodCall;
import net.bytebuddy.implementation.bytecode.ByteCodeAppender;
import net.bytebuddy.implementation.bytecode.StackManipulation;
import net.bytebuddy.implementation.bytecode.assign.Assigner;
import net.bytebuddy.implementation.bytecode.member.FieldAccess;
import net.bytebuddy.implementation.bytecode.member.MethodReturn;
import net.bytebuddy.implementation.bytecode.member.MethodVariableAccess;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Type;
import taba.grader.engine.instrument.bytecode.InternalNames;
import taba.grader.engine.instrument.bytecode.TypeConversions;
import taba.grader.engine.probe.LambdaObject;
import taba.grader.engine.probe.Probe;

/**
 * Generates the class of a lambda: a field for each captured value, and a method that calls the
 * forwarder in the host class. The student's types are not loaded yet, so Byte Buddy is given
 * placeholders that have only their names.
 */
final class ClosureClass {
  /** Placeholders have no methods to inherit, and would not pass for valid types. */
  private static final ByteBuddy BYTE_BUDDY =
      new ByteBuddy(ClassFileVersion.JAVA_V8)
          .with(TypeValidation.DISABLED)
          .with(MethodGraph.Compiler.ForDeclaredMethods.INSTANCE)
          .ignore(none());

  private ClosureClass() {}

  static byte[] generate(ClosureSpec spec, SandboxPolicy policy) {
    Set<String> interfaces = new LinkedHashSet<>();
    interfaces.add(spec.creation().getReturnType().getInternalName());
    interfaces.addAll(spec.markers());
    List<String> refusals =
        interfaces.stream().map(policy::refusalOfSubtype).filter(Objects::nonNull).toList();
    List<Generic> implemented =
        interfaces.stream().map(name -> describe(Type.getObjectType(name))).toList();
    List<Generic> fields = parameters(spec.creation());
    TypeDescription self =
        placeholder(spec.className(), 0).withInterfaces(new TypeList.Generic.Explicit(implemented));
    DynamicType.Builder<?> closure =
        BYTE_BUDDY
            .subclass(LambdaObject.class, ConstructorStrategy.Default.NO_CONSTRUCTORS)
            .name(self.getName())
            .modifiers(ACC_FINAL | ACC_SYNTHETIC)
            .implement(implemented)
            .defineConstructor(0)
            .withParameters(fields)
            .intercept(constructor(fields.size(), refusals))
            .defineMethod(InternalNames.CLOSURE_FACTORY, implemented.get(0), ACC_STATIC)
            .withParameters(fields)
            .intercept(
                MethodCall.construct(
                        method(self, InternalNames.CONSTRUCTOR, 0, Type.VOID_TYPE, fields))
                    .withAllArguments())
            .defineMethod(InternalNames.FIELDS, Object[].class, ACC_PUBLIC | ACC_SYNTHETIC)
            .intercept(new Implementation.Simple(ClosureClass::listFields));
    for (int i = 0; i < fields.size(); i++) {
      closure = closure.defineField(InternalNames.captured(i), fields.get(i), 0);
    }
    for (Type signature : spec.signatures()) {
      String name = InternalNames.withoutFinalizer(spec.method(), signature.getDescriptor());
      closure =
          closure
              .defineMethod(name, describe(signature.getReturnType()), ACC_PUBLIC)
              .withParameters(parameters(signature))
              .intercept(forwarding(spec, self));
    }
    return closure.make().getBytes();
  }

  /** It stops the run if one of the interfaces is forbidden. */
  private static Implementation constructor(int captured, List<String> refusals) {
    Implementation.Composable code =
        MethodCall.invoke(
            TypeDescription.ForLoadedType.of(LambdaObject.class)
                .getDeclaredMethods()
                .filter(isConstructor())
                .getOnly());
    for (int i = 0; i < captured; i++) {
      code = code.andThen(FieldAccessor.ofField(InternalNames.captured(i)).setsArgumentAt(i));
    }
    for (String what : refusals) {
      var probes = TypeDescription.ForLoadedType.of(Probe.class).getDeclaredMethods();
      code =
          code.andThen(MethodCall.invoke(probes.filter(named("forbidden")).getOnly()).with(what));
    }
    return code;
  }

  private static Implementation forwarding(ClosureSpec spec, TypeDescription self) {
    Type main = spec.signatures().get(0);
    List<Generic> parameters = new ArrayList<>(parameters(main));
    parameters.add(0, self.asGenericType());
    TypeDescription host =
        placeholder(spec.host().name(), spec.host().isInterface() ? ACC_INTERFACE : 0);
    return MethodCall.invoke(
            method(host, spec.forwarderName(), ACC_STATIC, main.getReturnType(), parameters))
        .withThis()
        .withAllArguments()
        .withAssigner(Assigner.DEFAULT, DYNAMIC);
  }

  private static ByteCodeAppender.Size listFields(
      MethodVisitor code, Implementation.Context context, MethodDescription method) {
    List<StackManipulation> values = new ArrayList<>();
    for (FieldDescription field : context.getInstrumentedType().getDeclaredFields()) {
      var read =
          new StackManipulation.Compound(
              MethodVariableAccess.loadThis(), FieldAccess.forField(field).read());
      values.add(TypeConversions.boxed(read, Type.getType(field.getDescriptor())));
    }
    return new ByteCodeAppender.Simple(TypeConversions.array(values), MethodReturn.REFERENCE)
        .apply(code, context, method);
  }

  private static MethodDescription method(
      TypeDescription owner, String name, int access, Type result, List<Generic> parameters) {
    return new MethodDescription.Latent(
        owner, new MethodDescription.Token(name, access, describe(result), parameters));
  }

  private static List<Generic> parameters(Type signature) {
    return Arrays.stream(signature.getArgumentTypes()).map(ClosureClass::describe).toList();
  }

  private static Generic describe(Type type) {
    if (type.getSort() == Type.ARRAY) {
      TypeDescription element = describe(type.getElementType()).asErasure();
      return TypeDescription.ArrayProjection.of(element, type.getDimensions()).asGenericType();
    }
    return TypeConversions.isReference(type)
        ? placeholder(type.getInternalName(), ACC_INTERFACE).asGenericType()
        : TypeConversions.erased(type);
  }

  private static InstrumentedType placeholder(String name, int access) {
    return InstrumentedType.Default.of(
        name.replace('/', '.'),
        TypeConversions.erased(InternalNames.OBJECT_TYPE),
        ACC_PUBLIC | access);
  }
}
