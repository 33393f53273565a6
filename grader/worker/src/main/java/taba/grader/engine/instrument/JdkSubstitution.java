package taba.grader.engine.instrument;

import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.commons.ClassRemapper;
import org.objectweb.asm.commons.SimpleRemapper;
import taba.grader.engine.instrument.bytecode.BytecodeEmitter;
import taba.grader.engine.instrument.bytecode.InternalNames;
import taba.grader.engine.sandbox.JdkClasses;

/**
 * Redirects a student's uses of the JDK to the substitutes in the probe package, so that they read
 * nothing of the machine and give the same results in every run.
 */
final class JdkSubstitution {
  private static final String TIME = InternalNames.PROBES + "TimeSubstitutes";
  private static final String SYSTEM = InternalNames.PROBES + "SystemSubstitutes";
  private static final String LOGGER = InternalNames.PROBES + "LoggerSubstitutes";
  private static final String CLOCK = "Ljava/time/Clock;";

  /**
   * For each JDK method, the class with a static one of that name that takes the receiver first.
   */
  private static final Map<String, String> SUBSTITUTES = new HashMap<>();

  /** The JDK classes that are replaced as a whole. */
  private static final Map<String, String> STAND_INS = new HashMap<>();

  static {
    substitute(
        InternalNames.SUBSTITUTES,
        """
        java/lang/Math.random()
        java/lang/StrictMath.random()
        java/lang/String.intern()
        java/lang/System.arraycopy(Ljava/lang/Object;ILjava/lang/Object;II)
        java/lang/System.currentTimeMillis()
        java/lang/System.nanoTime()
        java/util/Collections.shuffle(Ljava/util/List;)
        java/util/UUID.randomUUID()
        java/util/concurrent/CompletableFuture.completedFuture(Ljava/lang/Object;)
        java/util/concurrent/CompletableFuture.failedFuture(Ljava/lang/Throwable;)
        scala/runtime/Statics.releaseFence()
        """);
    substitute(
        TIME,
        """
        java/text/MessageFormat.applyPattern(Ljava/lang/String;)
        java/time/Clock.system(Ljava/time/ZoneId;)
        java/time/Clock.systemDefaultZone()
        java/time/Clock.systemUTC()
        java/time/Clock.tickMillis(Ljava/time/ZoneId;)
        java/time/Clock.tickMinutes(Ljava/time/ZoneId;)
        java/time/Clock.tickSeconds(Ljava/time/ZoneId;)
        java/time/InstantSource.system()
        """);
    substitute(
        SYSTEM,
        """
        java/lang/Boolean.getBoolean(Ljava/lang/String;)
        java/lang/Integer.getInteger(Ljava/lang/String;)
        java/lang/Integer.getInteger(Ljava/lang/String;I)
        java/lang/Integer.getInteger(Ljava/lang/String;Ljava/lang/Integer;)
        java/lang/Long.getLong(Ljava/lang/String;)
        java/lang/Long.getLong(Ljava/lang/String;J)
        java/lang/Long.getLong(Ljava/lang/String;Ljava/lang/Long;)
        java/lang/Runtime.availableProcessors()
        java/lang/Runtime.freeMemory()
        java/lang/Runtime.gc()
        java/lang/Runtime.maxMemory()
        java/lang/Runtime.totalMemory()
        java/lang/System.console()
        java/lang/System.gc()
        java/lang/System.getProperties()
        java/lang/System.getProperty(Ljava/lang/String;)
        java/lang/System.getProperty(Ljava/lang/String;Ljava/lang/String;)
        java/lang/System.getenv()
        java/lang/System.getenv(Ljava/lang/String;)
        java/lang/Thread.currentThread()
        java/lang/Thread.dumpStack()
        java/lang/Thread.getId()
        java/lang/Thread.getStackTrace()
        java/lang/Thread.threadId()
        """);
    substitute(
        LOGGER,
        """
        java/util/logging/Logger.getAnonymousLogger()
        java/util/logging/Logger.getGlobal()
        java/util/logging/Logger.getLogger(Ljava/lang/String;)
        java/util/logging/Logger.getParent()
        """);
    substitute(LOGGER + "$ForSystem", "java/lang/System.getLogger(Ljava/lang/String;)");
    STAND_INS.put("java/util/concurrent/ThreadLocalRandom", InternalNames.PROBES + "SeededRandom");
    if (JdkClasses.find("java/lang/MatchException").isEmpty()) {
      STAND_INS.put("java/lang/MatchException", InternalNames.PROBES + "MatchException");
    }
  }

  private JdkSubstitution() {}

  private static void substitute(String holder, String methods) {
    for (String method : methods.split("\n", -1)) {
      SUBSTITUTES.put(method, holder);
    }
  }

  /** The class whose method is called instead of this one; null if the JDK's own is called. */
  static @Nullable String holder(String owner, String name, String descriptor) {
    return owner.startsWith("java/") || owner.startsWith("scala/")
        ? SUBSTITUTES.get(owner + "." + name + descriptor.substring(0, descriptor.indexOf(')') + 1))
        : null;
  }

  /** Writes a read of System.in's substitute, and says so, if that is the field. */
  static boolean replacesField(MethodVisitor code, int opcode, String owner, String name) {
    boolean input =
        opcode == Opcodes.GETSTATIC && owner.equals("java/lang/System") && name.equals("in");
    if (input) {
      BytecodeEmitter.callStatic(code, SYSTEM, "in", "()Ljava/io/InputStream;");
    }
    return input;
  }

  /**
   * Where a call would use the real clock, real chance or threads, writes the argument that makes
   * it do without.
   *
   * @return the descriptor of the overload to call
   */
  static String supplyArgument(MethodVisitor code, String owner, String name, String descriptor) {
    if (name.equals(InternalNames.CONSTRUCTOR) && descriptor.equals("()V")) {
      if (owner.equals("java/util/Random") || owner.equals("java/util/SplittableRandom")) {
        code.visitFieldInsn(Opcodes.GETSTATIC, InternalNames.SUBSTITUTES, "SEED", "J");
        return "(J)V";
      } else if (owner.equals("java/util/Date")) {
        BytecodeEmitter.callStatic(code, InternalNames.SUBSTITUTES, "currentTimeMillis", "()J");
        return "(J)V";
      }
    } else if (owner.startsWith("java/time/") && (name.equals("now") || name.equals("dateNow"))) {
      String withClock = "(" + CLOCK + descriptor.substring(descriptor.indexOf(')'));
      if (descriptor.startsWith("()")) {
        BytecodeEmitter.callStatic(code, TIME, "systemDefaultZone", "()" + CLOCK);
        return withClock;
      } else if (descriptor.startsWith("(Ljava/time/ZoneId;)")) {
        BytecodeEmitter.callStatic(code, TIME, "system", "(Ljava/time/ZoneId;)" + CLOCK);
        return withClock;
      }
    } else if (owner.equals("java/util/stream/StreamSupport") && descriptor.contains("Z)")) {
      // The last argument asks for a parallel stream; it gets a sequential one.
      code.visitInsn(Opcodes.POP);
      code.visitInsn(Opcodes.ICONST_0);
    }
    return descriptor;
  }

  /** Whether the call puts the real time in its receiver or, if it is static, in its result. */
  static boolean storesRealTime(String owner, String name, String descriptor) {
    return switch (owner) {
      case "java/util/Calendar", "java/util/GregorianCalendar" ->
          name.equals("getInstance")
              || (name.equals(InternalNames.CONSTRUCTOR)
                  && owner.equals("java/util/GregorianCalendar")
                  && !descriptor.startsWith("(I"));
      case "java/text/DateFormat" -> name.endsWith("Instance");
      case "java/text/SimpleDateFormat" ->
          name.endsWith("Instance") || name.equals(InternalNames.CONSTRUCTOR);
      case "java/text/MessageFormat" -> name.equals(InternalNames.CONSTRUCTOR);
      default -> false;
    };
  }

  /** Writes the call that takes such an object from the stack and gives it the fixed time. */
  static void replaceRealTime(MethodVisitor code) {
    BytecodeEmitter.callStatic(code, TIME, "replaceRealTime", BytecodeEmitter.TAKES_OBJECT);
  }

  /** The class file with every mention of a replaced JDK class changed to its stand-in. */
  static byte[] withStandIns(byte[] classFile) {
    String text = new String(classFile, StandardCharsets.ISO_8859_1);
    for (String replaced : STAND_INS.keySet()) {
      if (text.contains(replaced)) {
        ClassWriter writer = new ClassWriter(0);
        SimpleRemapper names = new SimpleRemapper(InternalNames.ASM, STAND_INS);
        new ClassReader(classFile).accept(new ClassRemapper(writer, names), 0);
        return writer.toByteArray();
      }
    }
    return classFile;
  }
}
