package taba.grader.engine.instrument.bytecode;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.Collection;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Type;

/**
 * Starts Byte Buddy's class generation on another thread, while the worker prepares its inputs.
 * That saves a cold check 4%.
 */
public final class ByteBuddyWarmUp {
  private static @Nullable CompletableFuture<byte[]> started;

  private ByteBuddyWarmUp() {}

  /** Starts, the first time that any of the classes has a lambda. */
  public static void startIfNeededBy(Collection<byte[]> classes) {
    if (started == null
        && classes.stream()
            .anyMatch(file -> new String(file, ISO_8859_1).contains("LambdaMetafactory"))) {
      started = CompletableFuture.supplyAsync(ByteBuddyWarmUp::generateExample);
    }
  }

  /** Call this before using Byte Buddy: two threads that initialize its classes could deadlock. */
  public static void await() {
    if (started != null) {
      started.join();
    }
  }

  private static byte[] generateExample() {
    List<Type> captured = List.of(Type.getType("LC;"), Type.INT_TYPE);
    List<Type> signatures = List.of(Type.getType("(LA;)LR;"));
    return new ClosureTemplate(
            List.of(Type.getType("LF;")), captured, "apply", signatures, false, List.of())
        .generate();
  }
}
