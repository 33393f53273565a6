package taba.grader.engine.instrument;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.FieldVisitor;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import taba.grader.engine.sandbox.JdkClasses;

/**
 * A class file without its code.
 *
 * @param supertypes the superclass, then the interfaces
 * @param members the name and descriptor of each field and method, run together
 * @param abstractMethods the names of its abstract methods
 * @param openMethods the names of its instance methods that have code and are not private
 * @param offeredMethods the names of its other methods that are not private and that use the API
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
    String file) {

  private static final int CLOSED = Opcodes.ACC_PRIVATE | Opcodes.ACC_STATIC | Opcodes.ACC_ABSTRACT;

  static ClassOutline of(ClassReader reader) {
    String name = reader.getClassName();
    List<String> supertypes = new ArrayList<>();
    supertypes.add(reader.getSuperName() == null ? InternalNames.OBJECT : reader.getSuperName());
    supertypes.addAll(List.of(reader.getInterfaces()));
    Set<String> members = new HashSet<>();
    Set<String> abstractMethods = new HashSet<>();
    Set<String> open = new HashSet<>();
    Set<String> offered = new HashSet<>();
    int folderEnd = name.lastIndexOf('/') + 1;
    int outerEnd = name.indexOf('$', folderEnd + 1);
    String[] file = {name.substring(0, outerEnd < 0 ? name.length() : outerEnd) + ".java"};
    reader.accept(
        new ClassVisitor(InternalNames.ASM) {
          @Override
          public void visitSource(@Nullable String source, @Nullable String debug) {
            if (source != null) {
              file[0] = name.substring(0, folderEnd) + source;
            }
          }

          @Override
          public @Nullable FieldVisitor visitField(
              int access, String field, String descriptor, String signature, Object value) {
            members.add(field + descriptor);
            return null;
          }

          @Override
          public @Nullable MethodVisitor visitMethod(
              int access, String method, String descriptor, String signature, String[] thrown) {
            members.add(method + descriptor);
            if ((access & Opcodes.ACC_ABSTRACT) != 0) {
              abstractMethods.add(method);
            } else if ((access & Opcodes.ACC_PRIVATE) == 0 && descriptor.contains("Ltaba/api/")) {
              offered.add(method);
            }
            if ((access & CLOSED) == 0
                && !method.startsWith("<")
                && !JdkClasses.OF_OBJECT.contains(method)) {
              open.add(method);
            }
            return null;
          }
        },
        ClassReader.SKIP_CODE);
    return new ClassOutline(
        name, reader.getAccess(), supertypes, members, abstractMethods, open, offered, file[0]);
  }

  public boolean isConcrete() {
    return (access & (Opcodes.ACC_ABSTRACT | Opcodes.ACC_INTERFACE)) == 0;
  }

  public boolean offers(String method) {
    return offeredMethods.contains(method);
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
