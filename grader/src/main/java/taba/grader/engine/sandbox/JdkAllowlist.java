package taba.grader.engine.sandbox;

import java.util.List;
import java.util.Map;
import java.util.Set;

/** The parts of the JDK that student code may reach. All else is forbidden. */
public final class JdkAllowlist {
  private static final List<String> PACKAGES =
      List.of(
          "java/math/",
          "java/util/concurrent/atomic/",
          "java/util/function/",
          "java/util/regex/",
          "java/util/stream/");

  private static final Set<String> THROWABLE_PACKAGES =
      Set.of("java.io", "java.lang", "java.util", "java.util.concurrent");

  /** These, with the types nested in them. */
  private static final Set<String> CLASSES =
      words(
          """
          java/io/Closeable java/io/PrintStream java/io/PrintWriter java/io/Serializable \
          java/lang/Appendable java/lang/AutoCloseable java/lang/Boolean java/lang/Byte \
          java/lang/CharSequence java/lang/Character java/lang/Cloneable java/lang/Comparable \
          java/lang/Double java/lang/Enum java/lang/Float java/lang/Integer java/lang/Iterable \
          java/lang/Long java/lang/Math java/lang/Number java/lang/Object java/lang/Record \
          java/lang/Runnable java/lang/Short java/lang/StackTraceElement java/lang/StrictMath \
          java/lang/String java/lang/StringBuffer java/lang/StringBuilder java/lang/ThreadLocal \
          java/lang/Void java/text/MessageFormat java/time/Duration java/time/Instant \
          java/time/temporal/ChronoUnit java/util/AbstractCollection java/util/AbstractList \
          java/util/AbstractMap java/util/AbstractQueue java/util/AbstractSequentialList \
          java/util/AbstractSet java/util/ArrayDeque java/util/ArrayList java/util/Arrays \
          java/util/BitSet java/util/Collection java/util/Collections java/util/Comparator \
          java/util/Deque java/util/DoubleSummaryStatistics java/util/EnumMap java/util/EnumSet \
          java/util/Enumeration java/util/HashMap java/util/HashSet java/util/Hashtable \
          java/util/IdentityHashMap java/util/IntSummaryStatistics java/util/Iterator \
          java/util/LinkedHashMap java/util/LinkedHashSet java/util/LinkedList java/util/List \
          java/util/ListIterator java/util/Locale java/util/LongSummaryStatistics java/util/Map \
          java/util/NavigableMap java/util/NavigableSet java/util/Objects java/util/Optional \
          java/util/OptionalDouble java/util/OptionalInt java/util/OptionalLong \
          java/util/PrimitiveIterator java/util/PriorityQueue java/util/Queue java/util/Random \
          java/util/RandomAccess java/util/SequencedCollection java/util/SequencedMap \
          java/util/SequencedSet java/util/Set java/util/SortedMap java/util/SortedSet \
          java/util/Spliterator java/util/Spliterators java/util/Stack java/util/StringJoiner \
          java/util/TreeMap java/util/TreeSet java/util/Vector java/util/WeakHashMap \
          java/util/concurrent/Callable java/util/concurrent/ConcurrentHashMap \
          java/util/concurrent/ConcurrentLinkedDeque java/util/concurrent/ConcurrentLinkedQueue \
          java/util/concurrent/ConcurrentMap java/util/concurrent/CopyOnWriteArrayList \
          java/util/concurrent/TimeUnit java/util/concurrent/locks/Lock \
          java/util/concurrent/locks/ReentrantLock\
          """);

  /**
   * Single members of classes that are otherwise forbidden. Futures and loggers come only from the
   * probes' Substitutes: a future that is complete and never waits, and a logger that prints.
   */
  private static final Map<String, Set<String>> MEMBERS =
      Map.of(
          "java/lang/Class",
          words(
              """
              cast desiredAssertionStatus equals getCanonicalName getComponentType getName \
              getPackageName getSimpleName getTypeName isArray isAssignableFrom isInstance toString\
              """),
          "java/lang/IO",
          words("print println"),
          "java/lang/System",
          words("arraycopy currentTimeMillis err identityHashCode lineSeparator nanoTime out"),
          "java/lang/reflect/Array",
          words("newInstance"),
          "java/util/concurrent/CompletableFuture",
          words(
              """
              exceptionally get getNow handle isCompletedExceptionally isDone join thenAccept \
              thenApply thenCombine thenCompose thenRun whenComplete\
              """),
          "java/util/logging/Level",
          words("ALL CONFIG FINE FINER FINEST INFO OFF SEVERE WARNING"),
          "java/util/logging/Logger",
          words(
              """
              config entering exiting fine finer finest info isLoggable log setLevel severe \
              throwing warning\
              """));

  /** Members of allowed classes that read the machine, change JVM-wide state or use threads. */
  private static final Set<String> EXCEPTIONS =
      Set.of(
          "java/lang/Boolean.getBoolean",
          "java/lang/Integer.getInteger",
          "java/lang/Long.getLong",
          "java/time/Instant.now",
          "java/util/Locale.setDefault",
          "java/util/concurrent/TimeUnit.sleep",
          "java/util/concurrent/TimeUnit.timedJoin",
          "java/util/concurrent/TimeUnit.timedWait",
          "java/util/stream/Gatherers.mapConcurrent");

  private static final String CONCURRENT_MAP = "java/util/concurrent/ConcurrentHashMap";

  private static final Set<String> PRINTERS = Set.of("java/io/PrintStream", "java/io/PrintWriter");

  /** A subclass could reach the common pool, or the thread that holds the lock. */
  private static final Set<String> SEALED =
      Set.of(CONCURRENT_MAP, "java/util/concurrent/locks/ReentrantLock");

  private JdkAllowlist() {}

  private static Set<String> words(String text) {
    return Set.of(text.split(" "));
  }

  public static boolean allows(String type) {
    int nested = type.indexOf('$');
    if (CLASSES.contains(nested < 0 ? type : type.substring(0, nested))) {
      return true;
    }
    if (PACKAGES.contains(type.substring(0, type.lastIndexOf('/') + 1))) {
      return !type.contains("FieldUpdater");
    }
    return JdkClasses.find(type)
        .filter(Throwable.class::isAssignableFrom)
        // Only the JVM may say that a class does not load: the grader may be to blame.
        .filter(thrown -> !LinkageError.class.isAssignableFrom(thrown))
        .filter(thrown -> THROWABLE_PACKAGES.contains(thrown.getPackageName()))
        .isPresent();
  }

  public static boolean allows(String type, String member, String descriptor) {
    if (MEMBERS.getOrDefault(type, Set.of()).contains(member)) {
      return true;
    }
    boolean opensFile =
        PRINTERS.contains(type)
            && member.equals("<init>")
            && !descriptor.startsWith("(Ljava/io/OutputStream;");
    boolean bulkOperation = type.equals(CONCURRENT_MAP) && descriptor.startsWith("(J");
    // Closing a stream can hide an error from the probes, as suppressed by another exception.
    boolean hidesErrors = member.equals("onClose");
    return allows(type)
        && !hidesErrors
        && !EXCEPTIONS.contains(type + "." + member)
        && !member.startsWith("parallel")
        && !opensFile
        && !bulkOperation;
  }

  /** Whether a student's class may extend or implement it. */
  public static boolean allowsSubtypes(String type) {
    return allows(type) && !SEALED.contains(type);
  }

  /**
   * Whether a call is one that blocks or starts threads whatever type it names. A student's own
   * interface can declare such a method and have a JDK superclass implement it.
   */
  public static boolean refusesAnywhere(String method, String descriptor) {
    return switch (method) {
      case "wait" -> List.of("()V", "(J)V", "(JI)V").contains(descriptor);
      case "parallel", "parallelStream" -> descriptor.startsWith("()Ljava/util/stream/");
      case "parallelMultiply" -> descriptor.endsWith(")Ljava/math/BigInteger;");
      default -> false;
    };
  }
}
