package taba.grader.engine.sandbox;

import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * The parts of the JDK that student code may reach. All else is forbidden, unless the instrumenter
 * calls a substitute instead. It also redirects what would read the real clock in these classes.
 */
public final class JdkAllowlist {
  private static final List<String> PACKAGES =
      List.of(
          "java/math/",
          "java/text/",
          "java/time/",
          "java/time/chrono/",
          "java/time/format/",
          "java/time/temporal/",
          "java/time/zone/",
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
          java/io/BufferedInputStream java/io/BufferedOutputStream java/io/BufferedReader \
          java/io/BufferedWriter java/io/ByteArrayOutputStream java/io/Closeable java/io/Flushable \
          java/io/InputStream java/io/InputStreamReader java/io/OutputStream \
          java/io/OutputStreamWriter java/io/PrintStream java/io/PrintWriter java/io/Reader \
          java/io/Serializable java/io/StringReader java/io/StringWriter java/io/Writer \
          java/lang/Appendable java/lang/AutoCloseable java/lang/Boolean java/lang/Byte \
          java/lang/CharSequence java/lang/Character java/lang/Cloneable java/lang/Comparable \
          java/lang/Double java/lang/Enum java/lang/Float java/lang/Integer java/lang/Iterable \
          java/lang/Long java/lang/Math java/lang/Number java/lang/Object java/lang/Readable \
          java/lang/Record java/lang/Runnable java/lang/Short java/lang/StackTraceElement \
          java/lang/StrictMath java/lang/String java/lang/StringBuffer java/lang/StringBuilder \
          java/lang/System$Logger java/lang/System$Logger$Level java/lang/ThreadLocal \
          java/lang/InheritableThreadLocal \
          java/lang/Void java/nio/charset/Charset java/nio/charset/StandardCharsets \
          java/util/AbstractCollection java/util/AbstractList java/util/AbstractMap \
          java/util/AbstractQueue java/util/AbstractSequentialList java/util/AbstractSet \
          java/util/ArrayDeque java/util/ArrayList java/util/Arrays java/util/BitSet \
          java/util/Calendar java/util/Collection java/util/Collections java/util/Comparator \
          java/util/Date java/util/Deque java/util/DoubleSummaryStatistics java/util/EnumMap \
          java/util/EnumSet java/util/Enumeration java/util/Formattable java/util/Formatter \
          java/util/GregorianCalendar java/util/HashMap java/util/HashSet java/util/Hashtable \
          java/util/IdentityHashMap java/util/IntSummaryStatistics java/util/Iterator \
          java/util/LinkedHashMap java/util/LinkedHashSet java/util/LinkedList java/util/List \
          java/util/ListIterator java/util/Locale java/util/LongSummaryStatistics java/util/Map \
          java/util/NavigableMap java/util/NavigableSet java/util/Objects java/util/Optional \
          java/util/OptionalDouble java/util/OptionalInt java/util/OptionalLong \
          java/util/PrimitiveIterator java/util/PriorityQueue java/util/Queue java/util/Random \
          java/util/RandomAccess java/util/Scanner java/util/SequencedCollection \
          java/util/SequencedMap java/util/SequencedSet java/util/Set java/util/SimpleTimeZone \
          java/util/SortedMap java/util/SortedSet java/util/Spliterator java/util/Spliterators \
          java/util/SplittableRandom java/util/Stack java/util/StringJoiner \
          java/util/StringTokenizer java/util/TimeZone java/util/TreeMap java/util/TreeSet \
          java/util/UUID java/util/Vector java/util/WeakHashMap java/util/concurrent/Callable \
          java/util/concurrent/ConcurrentHashMap java/util/concurrent/ConcurrentLinkedDeque \
          java/util/concurrent/ConcurrentLinkedQueue java/util/concurrent/ConcurrentMap \
          java/util/concurrent/CopyOnWriteArrayList java/util/concurrent/ThreadLocalRandom \
          java/util/concurrent/TimeUnit java/util/concurrent/locks/Lock \
          java/util/concurrent/locks/ReentrantLock java/util/logging/ConsoleHandler \
          java/util/logging/Formatter java/util/logging/Handler java/util/logging/SimpleFormatter \
          java/util/logging/StreamHandler\
          """);

  /**
   * Single members of classes that are otherwise forbidden. Futures, loggers, threads and
   * properties come only from substitutes: a future that is complete and never waits, a logger that
   * prints, a thread that never runs and a copy of the fixed properties.
   */
  private static final Map<String, Set<String>> MEMBERS =
      Map.ofEntries(
          members(
              "java/lang/Class",
              """
              cast desiredAssertionStatus equals getCanonicalName getComponentType \
              getEnclosingClass getEnclosingMethod getName getPackageName getSimpleName \
              getSuperclass getTypeName hashCode isAnonymousClass isArray isAssignableFrom isEnum \
              isInstance isInterface isPrimitive isRecord toString\
              """),
          members("java/lang/IO", "print println"),
          members("java/lang/Runtime", "getRuntime"),
          members("java/lang/StackWalker", "forEach getInstance walk"),
          members(
              "java/lang/StackWalker$StackFrame",
              "getClassName getFileName getLineNumber getMethodName toStackTraceElement toString"),
          members("java/lang/System", "err identityHashCode lineSeparator out"),
          members("java/lang/Thread", "getName getPriority isDaemon isInterrupted toString"),
          members("java/lang/reflect/Array", "newInstance"),
          members("java/lang/reflect/Method", "getName"),
          members(
              "java/util/Properties",
              """
              containsKey entrySet forEach get getOrDefault getProperty keySet list size \
              stringPropertyNames toString\
              """),
          members(
              "java/util/concurrent/CompletableFuture",
              """
              exceptionally get getNow handle isCompletedExceptionally isDone join thenAccept \
              thenApply thenCombine thenCompose thenRun whenComplete\
              """),
          members(
              "java/util/logging/Level",
              """
              ALL CONFIG FINE FINER FINEST INFO OFF SEVERE WARNING equals getLocalizedName getName \
              intValue toString\
              """),
          members(
              "java/util/logging/LogRecord",
              """
              getInstant getLevel getLoggerName getMessage getMillis getParameters \
              getSourceClassName getSourceMethodName getThrown\
              """),
          members(
              "java/util/logging/Logger",
              """
              addHandler config entering exiting fine finer finest getHandlers getLevel getName \
              getUseParentHandlers info isLoggable log logp removeHandler setLevel \
              setUseParentHandlers severe throwing warning\
              """));

  /** Members of allowed classes that read the machine, wait or use threads. */
  private static final Set<String> EXCEPTIONS =
      Set.of(
          "java/lang/Boolean.getBoolean",
          "java/lang/Integer.getInteger",
          "java/lang/Long.getLong",
          "java/util/Date.parse",
          "java/util/concurrent/TimeUnit.sleep",
          "java/util/concurrent/TimeUnit.timedJoin",
          "java/util/concurrent/TimeUnit.timedWait",
          "java/util/stream/Gatherers.mapConcurrent");

  private static final String CONCURRENT_MAP = "java/util/concurrent/ConcurrentHashMap";

  /** Given a string, their constructors open a file, or parse a date against the real year. */
  private static final Set<String> NOT_FROM_A_STRING =
      Set.of("java/io/PrintStream", "java/io/PrintWriter", "java/util/Date", "java/util/Formatter");

  /** A subclass could reach the common pool, the thread that holds a lock, or the real time. */
  private static final Set<String> SEALED =
      Set.of(
          CONCURRENT_MAP,
          "java/text/MessageFormat",
          "java/text/SimpleDateFormat",
          "java/util/GregorianCalendar",
          "java/util/concurrent/locks/ReentrantLock");

  private JdkAllowlist() {}

  private static Set<String> words(String text) {
    return Set.of(text.split(" "));
  }

  private static Map.Entry<String, Set<String>> members(String type, String names) {
    return Map.entry(type, words(names));
  }

  public static boolean allows(String type) {
    int nested = type.indexOf('$');
    if (CLASSES.contains(type) || (nested >= 0 && CLASSES.contains(type.substring(0, nested)))) {
      return true;
    }
    if (PACKAGES.contains(type.substring(0, type.lastIndexOf('/') + 1))) {
      return !type.contains("FieldUpdater") && !type.endsWith("RulesProvider");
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
        NOT_FROM_A_STRING.contains(type)
            && member.equals("<init>")
            && (descriptor.startsWith("(Ljava/lang/String;")
                || descriptor.startsWith("(Ljava/io/File;"));
    boolean bulkOperation = type.equals(CONCURRENT_MAP) && descriptor.startsWith("(J");
    return allows(type)
        && !EXCEPTIONS.contains(type + "." + member)
        && !(isBannedName(member) && JdkClasses.hasMethod(type, member))
        && !opensFile
        && !bulkOperation;
  }

  /**
   * Whether every JDK method of this name uses threads or changes the whole JVM. Closing a stream
   * can hide an error from the probes, as suppressed by another exception.
   */
  private static boolean isBannedName(String method) {
    return method.startsWith("parallel") || method.equals("setDefault") || method.equals("onClose");
  }

  /** Whether a student's class may extend or implement it. */
  public static boolean allowsSubtypes(String type) {
    // A chronology's inherited dateNow would hand the real clock to the student's own method.
    return allows(type) && !SEALED.contains(type) && !type.endsWith("Chronology");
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
