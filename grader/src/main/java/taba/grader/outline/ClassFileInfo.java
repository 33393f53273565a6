package taba.grader.outline;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/** A class file of any version, read as data. */
public final class ClassFileInfo {
  private static final int MAGIC = 0xCAFEBABE;
  private static final int MINOR_OFFSET = 4;
  private static final int MAJOR_OFFSET = 6;
  private static final int CLASS_CONSTANT = 7;

  /** Java 17 writes version 61. */
  private static final int MAJOR_OF_JAVA_0 = 44;

  private static final int OLDEST_JAVA = 17;

  private final byte[] bytes;
  private final ClassReader reader;
  private final String name;

  private ClassFileInfo(byte[] bytes) {
    this.bytes = bytes;
    this.reader = new ClassReader(noNewerThan(OLDEST_JAVA, bytes));
    this.name = Objects.requireNonNull(reader.getClassName());
  }

  /** Empty if these bytes are no class file, or only part of one. */
  public static Optional<ClassFileInfo> of(byte[] bytes) {
    try {
      return ByteBuffer.wrap(bytes).getInt() == MAGIC
          ? Optional.of(new ClassFileInfo(bytes)).filter(ClassFileInfo::isWhole)
          : Optional.empty();
    } catch (RuntimeException damaged) {
      // ASM checks nothing, so damage shows as whatever exception it happens to cause.
      return Optional.empty();
    }
  }

  /** The internal name that the file gives itself. */
  public String name() {
    return name;
  }

  public byte[] bytes() {
    return bytes;
  }

  /** The Java release that these bytes were built for; 0 if there are too few to tell. */
  public static int release(byte[] bytes) {
    return bytes.length < MAJOR_OFFSET + 2
        ? 0
        : ByteBuffer.wrap(bytes).getChar(MAJOR_OFFSET) - MAJOR_OF_JAVA_0;
  }

  /** The bytes, marked as that Java's if they were a later one's. */
  static byte[] noNewerThan(int java, byte[] bytes) {
    int major = java + MAJOR_OF_JAVA_0;
    if (bytes.length < MAJOR_OFFSET + 2) {
      return bytes;
    }
    ByteBuffer header = ByteBuffer.wrap(bytes);
    int actual = header.getChar(MAJOR_OFFSET);
    if (actual <= major && header.getChar(MINOR_OFFSET) == 0) {
      return bytes;
    }
    return ByteBuffer.wrap(bytes.clone())
        .putChar(MINOR_OFFSET, (char) 0)
        .putChar(MAJOR_OFFSET, (char) Math.min(actual, major))
        .array();
  }

  /** The internal names of its superclass and interfaces. */
  public List<String> supertypes() {
    List<String> names = new ArrayList<>(List.of(reader.getInterfaces()));
    if (reader.getSuperName() != null) {
      names.add(reader.getSuperName());
    }
    return names;
  }

  /** The internal names of the classes that it uses. */
  public List<String> mentions() {
    char[] buffer = new char[reader.getMaxStringLength()];
    List<String> names = new ArrayList<>();
    for (int item = 1; item < reader.getItemCount(); item++) {
      int offset = reader.getItem(item);
      if (offset > 0 && reader.readByte(offset - 1) == CLASS_CONSTANT) {
        names.add(Objects.requireNonNull(reader.readUTF8(offset, buffer)));
      }
    }
    return names;
  }

  /** The names of its methods. */
  public List<String> methods() {
    char[] buffer = new char[reader.getMaxStringLength()];
    List<String> names = new ArrayList<>();
    int at = pastMembers(fieldsOffset());
    int count = reader.readUnsignedShort(at);
    at += 2;
    for (int method = 0; method < count; method++) {
      names.add(reader.readUTF8(at + 2, buffer));
      at = pastAttributes(at + 6);
    }
    return names;
  }

  /** Adds the methods that could implement an exercise, as far as they can be read. */
  void addMethodsTo(MethodBodies bodies) {
    char[] buffer = new char[reader.getMaxStringLength()];
    int at = pastMembers(fieldsOffset()) + 2;
    for (int left = reader.readUnsignedShort(at - 2); left > 0; left--) {
      int kind = Opcodes.ACC_PUBLIC | Opcodes.ACC_STATIC | Opcodes.ACC_SYNTHETIC;
      if ((reader.readUnsignedShort(at) & kind) == Opcodes.ACC_PUBLIC) {
        try {
          addMethodTo(bodies, at, buffer);
        } catch (RuntimeException damaged) {
          // The damage is reported if this copy is the one that gets loaded.
          return;
        }
      }
      at = pastAttributes(at + 6);
    }
  }

  private void addMethodTo(MethodBodies bodies, int method, char[] buffer) {
    String methodName = reader.readUTF8(method + 2, buffer);
    int parameters = Type.getArgumentCount(reader.readUTF8(method + 4, buffer));
    int at = method + 8;
    for (int left = reader.readUnsignedShort(method + 6); left > 0; left--) {
      int end = at + 6 + reader.readInt(at + 2);
      if (parameters > 0
          && !methodName.equals("<init>")
          && reader.readUTF8(at, buffer).equals("Code")) {
        // The instructions follow the attribute's header, two maximums and their own length.
        bodies.add(methodName, parameters, StubBytecode.isStub(reader, at + 14, end));
      }
      at = end;
    }
  }

  /**
   * Checks the structure by its lengths alone: an ASM visitor would allocate any declared length.
   */
  private boolean isWhole() {
    return !name.isEmpty()
        && !supertypes().contains(name)
        && mentions().contains(name)
        && pastAttributes(pastMembers(pastMembers(fieldsOffset()))) == bytes.length;
  }

  private int fieldsOffset() {
    return reader.header + 8 + 2 * reader.readUnsignedShort(reader.header + 6);
  }

  private int pastMembers(int start) {
    int at = start + 2;
    for (int left = reader.readUnsignedShort(start); left > 0; left--) {
      at = pastAttributes(at + 6);
    }
    return at;
  }

  private int pastAttributes(int start) {
    int at = start + 2;
    for (int left = reader.readUnsignedShort(start); left > 0; left--) {
      at += 6 + Objects.checkIndex(reader.readInt(at + 2), bytes.length);
    }
    return at;
  }
}
