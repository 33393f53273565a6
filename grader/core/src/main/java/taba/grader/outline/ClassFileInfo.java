package taba.grader.outline;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.MethodNode;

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
    this.reader =
        new ClassReader(noNewerThan(OLDEST_JAVA, bytes)) {
          /** ASM would allocate whatever length an attribute declares. */
          @Override
          public byte[] readBytes(int offset, int length) {
            return super.readBytes(
                Objects.checkFromIndexSize(offset, length, bytes.length), length);
          }
        };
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

  /** Its methods with their code; none if they are damaged, which shows if the class is loaded. */
  public List<MethodNode> methods() {
    try {
      ClassNode node = new ClassNode();
      reader.accept(node, ClassReader.SKIP_DEBUG | ClassReader.SKIP_FRAMES);
      return node.methods;
    } catch (RuntimeException | StackOverflowError damaged) {
      return List.of();
    }
  }

  /** The whole class, with its line numbers. Throws if it is damaged. */
  ClassNode tree() {
    ClassNode node = new ClassNode();
    try {
      reader.accept(node, ClassReader.SKIP_FRAMES);
    } catch (StackOverflowError endless) {
      throw new IllegalArgumentException(name + " is damaged", endless);
    }
    return node;
  }

  /** Whether its parts end where the file does, which ASM does not check. */
  private boolean isWhole() {
    int fields = reader.header + 8 + 2 * reader.readUnsignedShort(reader.header + 6);
    return !name.isEmpty()
        && !supertypes().contains(name)
        && mentions().contains(name)
        && pastAttributes(pastMembers(pastMembers(fields))) == bytes.length;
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
