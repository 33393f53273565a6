package taba.grader.engine.instrument;

import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldNode;
import org.objectweb.asm.tree.MethodNode;
import taba.grader.engine.instrument.bytecode.InternalNames;
import taba.grader.engine.sandbox.JdkClasses;

/**
 * A class file without its code.
 *
 * <p>The sandbox needs each descriptor as the JVM reads it. Byte Buddy's TypePool reads a class
 * named "long" as the primitive type, so a forged class could seem to declare a JDK method that it
 * inherits.
 *
 * @param supertypes the superclass, then the interfaces
 * @param members the name and descriptor of each field and method, run together
 * @param abstractMethods the names of its abstract methods
 * @param openMethods the names of its instance methods that have code and are not private
 * @param offeredMethods the name and descriptor of each other method that is not private
 * @param capturedFields the names of the fields in which the compiler keeps what it captures
 * @param heldTypes the classes named in the types of its instance fields, type arguments included
 * @param file its source file's path by package, guessed where there is no debug information
 */
public record ClassOutline(
    String name,
    int access,
    List<String> supertypes,
    Set<String> members,
    Set<String> abstractMethods,
    Set<String> openMethods,
    Set<String> offeredMethods,
    Set<String> capturedFields,
    Set<String> heldTypes,
    String file) {

  private static final Pattern CLASS_IN_A_TYPE = Pattern.compile("(?:^|[<;\\[+*-])L([^<;]+)");

  private static final int CLOSED = Opcodes.ACC_PRIVATE | Opcodes.ACC_STATIC | Opcodes.ACC_ABSTRACT;

  static ClassOutline of(ClassReader reader) {
    ClassNode node = new ClassNode();
    reader.accept(node, ClassReader.SKIP_CODE);
    List<String> supertypes = new ArrayList<>(node.interfaces);
    supertypes.add(0, Objects.requireNonNullElse(node.superName, InternalNames.OBJECT));
    Set<String> members = new HashSet<>();
    Set<String> abstractMethods = new HashSet<>();
    Set<String> open = new HashSet<>();
    Set<String> offered = new HashSet<>();
    Set<String> captured = new HashSet<>();
    Set<String> held = new HashSet<>();
    for (FieldNode field : node.fields) {
      members.add(field.name + field.desc);
      if ((field.access & Opcodes.ACC_SYNTHETIC) != 0) {
        captured.add(field.name);
      }
      if ((field.access & Opcodes.ACC_STATIC) == 0 && !field.name.startsWith("this$")) {
        String type = field.desc + Objects.requireNonNullElse(field.signature, "");
        CLASS_IN_A_TYPE.matcher(type).results().forEach(found -> held.add(found.group(1)));
      }
    }
    for (MethodNode method : node.methods) {
      members.add(method.name + method.desc);
      if ((method.access & Opcodes.ACC_ABSTRACT) != 0) {
        abstractMethods.add(method.name);
      } else if ((method.access & Opcodes.ACC_PRIVATE) == 0) {
        offered.add(method.name + method.desc);
      }
      if ((method.access & CLOSED) == 0
          && !method.name.startsWith("<")
          && !JdkClasses.OF_OBJECT.contains(method.name)) {
        open.add(method.name);
      }
    }
    return new ClassOutline(
        node.name,
        node.access,
        supertypes,
        members,
        abstractMethods,
        open,
        offered,
        captured,
        held,
        file(node));
  }

  private static String file(ClassNode node) {
    int folderEnd = node.name.lastIndexOf('/') + 1;
    if (node.sourceFile != null) {
      return node.name.substring(0, folderEnd) + node.sourceFile;
    }
    int outerEnd = node.name.indexOf('$', folderEnd + 1);
    return (outerEnd < 0 ? node.name : node.name.substring(0, outerEnd)) + ".java";
  }

  public boolean isConcrete() {
    return (access & (Opcodes.ACC_ABSTRACT | Opcodes.ACC_INTERFACE)) == 0;
  }

  /** Whether it has a method of this one's name, with the same types or with types of the API. */
  public boolean offers(Method method) {
    return offeredMethods.contains(method.getName() + Type.getMethodDescriptor(method))
        || offeredMethods.stream()
            .anyMatch(own -> own.startsWith(method.getName() + "(") && own.contains("Ltaba/api/"));
  }

  public boolean hasNoArgumentConstructor() {
    return members.contains(InternalNames.CONSTRUCTOR + "()V");
  }

  /** The name as it is written in Java, nested classes after a $. */
  public String binaryName() {
    return name.replace('/', '.');
  }

  boolean isInterface() {
    return (access & Opcodes.ACC_INTERFACE) != 0;
  }

  String superclass() {
    return supertypes.get(0);
  }
}
