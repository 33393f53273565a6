package taba.grader.cli;

import java.io.Console;
import org.jspecify.annotations.Nullable;
import taba.grader.gradebook.remote.http.AccessToken;
import taba.grader.gradebook.remote.http.Origin;
import taba.grader.model.UsageException;

/** Gets the LMS's token from the environment, or else from the terminal. No option takes it. */
final class TokenPrompt {
  private static final String VARIABLE = "TABA_TOKEN";

  private TokenPrompt() {}

  static AccessToken read(Origin origin) {
    String fromEnvironment = System.getenv(VARIABLE);
    if (fromEnvironment != null && !fromEnvironment.isBlank()) {
      return new AccessToken(fromEnvironment);
    }
    char[] typed = ask(origin);
    if (typed == null) {
      throw new UsageException(
          "taba needs your token for %s. Set %s, or run it in a terminal to be asked. docs/lms/sync.md says how to get one."
              .formatted(origin, VARIABLE));
    }
    return new AccessToken(new String(typed));
  }

  @SuppressWarnings("SystemConsoleNull") // It is null without a terminal on Java 17 and 25.
  private static char @Nullable [] ask(Origin origin) {
    Console console = System.console();
    return console == null ? null : console.readPassword("Token for %s (not shown): ", origin);
  }
}
