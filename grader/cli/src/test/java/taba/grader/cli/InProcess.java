package taba.grader.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.util.Arrays;
import taba.grader.CommandResult;

/** Runs a command line of taba in the JVM of the tests. */
public final class InProcess {
  private InProcess() {}

  public static CommandResult taba(Object... args) {
    PrintStream realOut = System.out;
    PrintStream realErr = System.err;
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    System.setOut(new PrintStream(out));
    System.setErr(new PrintStream(err));
    try {
      int exit = Main.run(Arrays.stream(args).map(Object::toString).toArray(String[]::new));
      return new CommandResult(exit, out.toString(UTF_8), err.toString(UTF_8));
    } finally {
      System.setOut(realOut);
      System.setErr(realErr);
    }
  }
}
