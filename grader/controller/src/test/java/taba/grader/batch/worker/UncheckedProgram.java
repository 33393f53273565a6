package taba.grader.batch.worker;

import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.Callable;

/** Stands in for code that got past the allowlist, and prints what it was able to do. */
final class UncheckedProgram {
  private UncheckedProgram() {}

  /** Takes the test's canary file, an exercise JAR, and the port of the test's listener. */
  public static void main(String[] args) {
    Path canary = Path.of(args[0]);
    Path jar = Path.of(args[1]);
    attempt("read-canary", () -> Files.readString(canary));
    attempt("read-jar", () -> Files.readString(jar));
    attempt("write-jar", () -> Files.writeString(jar, "changed"));
    attempt("scratch", () -> Files.deleteIfExists(Files.createTempFile("taba", "scratch")));
    attempt("connect", () -> connect(Integer.parseInt(args[2])));
  }

  private static boolean connect(int port) throws IOException {
    try (Socket socket = new Socket(InetAddress.getLoopbackAddress(), port)) {
      return socket.isConnected();
    }
  }

  private static void attempt(String name, Callable<?> action) {
    try {
      action.call();
      System.out.println(name);
    } catch (Exception refused) {
      System.err.println(name + ": " + refused);
    }
  }
}
