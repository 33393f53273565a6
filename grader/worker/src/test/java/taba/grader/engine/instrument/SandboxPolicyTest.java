package taba.grader.engine.instrument;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.objectweb.asm.ClassReader;
import taba.grader.Fixtures;
import taba.grader.engine.sandbox.GivenClasses;

/** What the policy says of a member, by the type that it is reached through. */
class SandboxPolicyTest {
  private static final SandboxPolicy POLICY = policy();

  private static SandboxPolicy policy() {
    String source =
        """
        interface Walker { default void onClose() {} default void parallelWalk() {} }
        class Plain implements Walker {}
        class Listing extends ArrayList<String> implements Walker {}
        class Worker extends Thread { public void start() {} }
        abstract class Zone extends TimeZone {}
        abstract class Era extends java.time.chrono.AbstractChronology {}
        """;
    Map<String, ClassOutline> outlines = new HashMap<>();
    Fixtures.code("Walker", source)
        .classes()
        .forEach((name, bytes) -> outlines.put(name, ClassOutline.of(new ClassReader(bytes))));
    return new SandboxPolicy(new ClassHierarchy(outlines, GivenClasses.NONE));
  }

  /** An empty last column means that it is allowed. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Plain                   | onClose        | ()V |
          Listing                 | parallelWalk   | ()V |
          Worker                  | start          | ()V |
          Worker                  | interrupt      | ()V | java.lang.Thread.interrupt
          Listing                 | parallelStream | ()Ljava/util/stream/Stream; | Listing.parallelStream
          Zone                    | setDefault     | (Ljava/util/TimeZone;)V | java.util.TimeZone.setDefault
          Plain                   | taba$tag       | ()I | Plain.taba$tag
          java/util/stream/Stream | onClose        | (Ljava/lang/Runnable;)V | java.util.stream.Stream.onClose
          java/util/Formatter     | <init>         | (Ljava/lang/Appendable;)V |
          java/util/Formatter     | <init>         | (Ljava/lang/String;)V | new java.util.Formatter
          java/lang/System        | getenv         | ()Ljava/util/Map; |
          java/lang/System        | exit           | (I)V | java.lang.System.exit
          no/such/Type            | anything       | ()V |
          """)
  void judgesAMember(String owner, String member, String descriptor, String refusal) {
    assertThat(POLICY.refusal(owner, member, descriptor)).isEqualTo(refusal);
  }

  @ParameterizedTest
  @CsvSource({
    "Listing,",
    "Zone,",
    "Worker,java.lang.Thread",
    "Era,java.time.chrono.AbstractChronology"
  })
  void judgesASubtype(String type, String refusal) {
    assertThat(POLICY.refusalOfSubtype(type)).isEqualTo(refusal);
  }
}
