package taba.grader.batch.worker;

import taba.grader.model.UsageException;

/** Whether workers run in the operating system's sandbox: the values of {@code --sandbox}. */
public enum SandboxMode {
  /** Wherever the sandbox works. */
  AUTO,
  /** Always: where it does not work, nothing is graded. */
  REQUIRE,
  OFF;

  /** The mode with this name; a usage error if there is none, or if it cannot be had here. */
  public static SandboxMode named(String name) {
    for (SandboxMode mode : values()) {
      if (mode.name().equalsIgnoreCase(name)) {
        mode.requireAvailable();
        return mode;
      }
    }
    throw new UsageException("--sandbox takes auto, require or off, not \"" + name + "\".");
  }

  /** One line that says what is in force, and how to get the sandbox if it is not. */
  public String summary() {
    if (this == OFF) {
      return "off, as asked. Without --sandbox off, bubblewrap is used where it works.";
    }
    return Bubblewrap.obstacle()
        .map(obstacle -> "none. " + obstacle)
        .orElse("bubblewrap (no network, none of your files)");
  }

  /** Whether to start the next worker in the sandbox. Only {@link #REQUIRE} tries it out first. */
  boolean confines() {
    requireAvailable();
    return this == REQUIRE || (this == AUTO && Bubblewrap.mayWork());
  }

  private void requireAvailable() {
    if (this == REQUIRE && Bubblewrap.obstacle().isPresent()) {
      throw new UsageException(
          "--sandbox require cannot be met. " + Bubblewrap.obstacle().orElseThrow());
    }
  }
}
