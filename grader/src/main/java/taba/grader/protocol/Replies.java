package taba.grader.protocol;

import java.io.IOException;
import java.io.StreamCorruptedException;
import taba.grader.model.CallCount;

/** The wire form of what a worker sends. */
public final class Replies {
  private static final int STARTED = 1;
  private static final int FOUND = 2;
  private static final int TRACED = 3;
  private static final int TALLIED = 4;
  private static final int REFUSED = 5;
  private static final int FAILED = 6;

  private Replies() {}

  public static void write(Out out, WorkerReply reply) throws IOException {
    if (reply instanceof WorkerReply.Started started) {
      out.write(STARTED);
      out.text(started.name());
      out.number(started.seconds());
    } else if (reply instanceof WorkerReply.Found found) {
      out.write(FOUND);
      Findings.write(out, found.finding());
    } else if (reply instanceof WorkerReply.Traced traced) {
      out.write(TRACED);
      Findings.writeTrace(out, traced.trace());
    } else if (reply instanceof WorkerReply.Tallied tallied) {
      out.write(TALLIED);
      out.list(tallied.tallies(), Replies::writeTally);
    } else if (reply instanceof WorkerReply.Refused refused) {
      out.write(REFUSED);
      out.text(refused.message());
    } else if (reply instanceof WorkerReply.Failed failed) {
      out.write(FAILED);
      out.text(failed.message());
    }
  }

  public static WorkerReply read(In in) throws IOException {
    int kind = in.readUnsignedByte();
    return switch (kind) {
      case STARTED -> new WorkerReply.Started(in.text(), in.integer());
      case FOUND -> new WorkerReply.Found(Findings.read(in));
      case TRACED -> new WorkerReply.Traced(Findings.readTrace(in));
      case TALLIED -> new WorkerReply.Tallied(in.list(Replies::readTally));
      case REFUSED -> new WorkerReply.Refused(in.text());
      case FAILED -> new WorkerReply.Failed(in.text());
      default -> throw new StreamCorruptedException("A worker sent the unknown reply " + kind);
    };
  }

  private static void writeTally(Out out, CallCount tally) throws IOException {
    out.text(tally.input());
    out.list(tally.sizes(), (to, size) -> to.number(size));
    out.number(tally.calls());
    out.number(tally.claimed());
    out.writeBoolean(tally.negative());
  }

  private static CallCount readTally(In in) throws IOException {
    return new CallCount(
        in.text(), in.list(In::integer), in.number(), in.number(), in.readBoolean());
  }
}
