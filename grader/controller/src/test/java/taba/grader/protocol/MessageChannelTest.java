package taba.grader.protocol;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.Serializable;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import taba.grader.model.Assignment;
import taba.grader.model.CallCount;
import taba.grader.model.ExerciseResult;
import taba.grader.model.Problem;
import taba.grader.model.SourceLocation;
import taba.grader.model.SubmissionCode;
import taba.grader.model.Trace;
import taba.grader.report.store.Examples;

class MessageChannelTest {
  private static final Trace TRACE =
      new Trace(
          new ArrayList<>(List.of("[1]", "0")).subList(0, 1),
          Arrays.asList("f [1] ->", "f [1] <- 1"),
          Collections.nCopies(2, new Trace.LabelledLane("vs", List.of("1"))),
          List.of(new Trace.Move(300, Trace.MoveKind.CALL, 0, 1, -1)));

  @Test
  void everyKindOfReplyArrivesInOrder() throws IOException {
    List<WorkerReply> replies = new ArrayList<>();
    replies.add(new WorkerReply.Started("reverse Mine", "reverse", 10));
    replies.add(
        new WorkerReply.Compiled(
            new TreeMap<>(),
            List.of(new WorkerReply.CompileFailure(List.of("a/B"), new Problem("No.")))));
    replies.add(new WorkerReply.Evaluated("reverse Mine", ExerciseResult.missing("reverse")));
    Examples.RESULTS.forEach(result -> replies.add(new WorkerReply.Graded(result)));
    replies.add(new WorkerReply.Traced(TRACE));
    replies.add(
        new WorkerReply.Counted(List.of(new CallCount("[]", List.of(0), Long.MAX_VALUE, 0, true))));
    replies.add(new WorkerReply.Tried(null));
    var missed =
        new ExerciseReview.MissedMutant(new SourceLocation("A.java", 3), "+", "[]", "0", "gives 1");
    var search = new ExerciseReview.SearchFindings(9, 1, List.of(missed), null);
    var budget = new ExerciseReview.ShapeBudget("a list", 512);
    replies.add(
        new WorkerReply.Reviewed(new ExerciseReview(List.of(budget), "false", 5, 4, search)));
    replies.add(new WorkerReply.Recorded("inputs=seed 1\n"));
    replies.add(new WorkerReply.Refused("mistyped"));
    replies.add(new WorkerReply.Failed("broken"));
    assertThat(replies.stream().<Class<?>>map(Object::getClass).distinct())
        .containsExactlyInAnyOrder(WorkerReply.class.getPermittedSubclasses());

    MessageChannel channel = reading(bytes(replies.toArray(Serializable[]::new)));
    for (WorkerReply reply : replies) {
      assertThat(channel.receive(WorkerReply.class)).isEqualTo(reply);
    }
  }

  @Test
  void anAssignmentArrivesWithItsPaths() throws IOException {
    Assignment assignment =
        Assignment.of(List.of("reverse"), List.of(Path.of("my exercises.jar").toAbsolutePath()));
    assertThat(reading(bytes(assignment)).receive(Assignment.class)).isEqualTo(assignment);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "a\0b", "\ud800", "\udc00\ud800x", "😀λ\r\n\u2028\uffff"})
  void aRequestKeepsOddTextOfAnyLength(String odd) throws IOException {
    SubmissionCode code =
        new SubmissionCode(
            Collections.unmodifiableSortedMap(new TreeMap<>(Map.of(odd, new byte[] {0, -1}))),
            new TreeMap<>(Map.of(odd, odd.repeat(70_000))));
    WorkerRequest request =
        new WorkerRequest(
            WorkerRequest.Action.TRACE,
            code,
            List.of("reverse"),
            List.of(odd),
            new RequestProgress(null, Map.of(), Map.of(odd, true), List.of("reverse"), true));
    assertThat(reading(bytes(request)).receive(WorkerRequest.class))
        .usingRecursiveComparison()
        .isEqualTo(request);
  }

  @Test
  void nothingIsRememberedAfterTheLastMessage() throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    MessageChannel sender = new MessageChannel(InputStream.nullInputStream(), bytes);
    List<CallCount> counts = new ArrayList<>();
    sender.sendLast(new WorkerReply.Counted(counts));
    counts.add(new CallCount("[]", List.of(), 1, 1, false));
    sender.sendLast(new WorkerReply.Counted(counts));

    MessageChannel channel = reading(bytes.toByteArray());
    assertThat(channel.receive(WorkerReply.Counted.class).counts()).isEmpty();
    assertThat(channel.receive(WorkerReply.Counted.class).counts()).isEqualTo(counts);
  }

  @Test
  void aMessageCutShortAnywhereIsAnIoError() throws IOException {
    byte[] whole = bytes(new WorkerReply.Traced(TRACE));
    for (int length = 0; length < whole.length; length++) {
      MessageChannel channel = reading(Arrays.copyOf(whole, length));
      assertThatThrownBy(() -> channel.receive(WorkerReply.class)).isInstanceOf(IOException.class);
    }
  }

  @Test
  void whatIsNoReplyIsAnIoError() throws IOException {
    byte[] crashLog = "# A fatal error has been detected".getBytes(StandardCharsets.UTF_8);
    for (byte[] bytes : List.of(crashLog, bytes("text"), bytes((Serializable) null))) {
      assertThatThrownBy(() -> reading(bytes).receive(WorkerReply.class))
          .isInstanceOf(IOException.class);
    }
  }

  @Test
  void aClassThatNoMessageHoldsIsNeverInstantiated() {
    assertThatThrownBy(() -> reading(bytes(URI.create("a"))).receive(URI.class))
        .hasMessageContaining("REJECTED");
  }

  @Test
  void everyRecordWithinAMessageIsSerializable() {
    assertThat(
            Stream.concat(
                    Stream.of(Assignment.class, WorkerRequest.class),
                    Stream.of(WorkerReply.class.getPermittedSubclasses()))
                .flatMap(MessageChannelTest::records))
        .contains(Trace.Move.class)
        .allMatch(Serializable.class::isAssignableFrom);
  }

  private static Stream<Class<?>> records(Type type) {
    if (type instanceof ParameterizedType generic) {
      return Stream.of(generic.getActualTypeArguments()).flatMap(MessageChannelTest::records);
    }
    return type instanceof Class<?> record && record.isRecord()
        ? Stream.concat(
            Stream.of(record),
            Stream.of(record.getRecordComponents()).flatMap(c -> records(c.getGenericType())))
        : Stream.empty();
  }

  private static byte[] bytes(Serializable... messages) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    MessageChannel channel = new MessageChannel(InputStream.nullInputStream(), bytes);
    for (Serializable message : messages) {
      channel.send(message);
    }
    return bytes.toByteArray();
  }

  private static MessageChannel reading(byte[] bytes) throws IOException {
    return new MessageChannel(new ByteArrayInputStream(bytes), OutputStream.nullOutputStream());
  }
}
