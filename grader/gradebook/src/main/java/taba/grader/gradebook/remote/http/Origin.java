package taba.grader.gradebook.remote.http;

import java.net.URI;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Pattern;

/** The scheme, host and port of a URL. Nothing here looks up a name or opens a connection. */
public record Origin(String scheme, String host, int port) {
  private static final Pattern LOOPBACK =
      Pattern.compile("localhost|\\[::1]|127(\\.(25[0-5]|2[0-4]\\d|1\\d\\d|[1-9]?\\d)){3}");

  public static Origin of(URI url) {
    String scheme = Objects.toString(url.getScheme(), "").toLowerCase(Locale.ROOT);
    String host = Objects.toString(url.getHost(), "").toLowerCase(Locale.ROOT);
    return new Origin(scheme, host, url.getPort() < 0 ? defaultPort(scheme) : url.getPort());
  }

  /** Whether what is sent here cannot be read on the way: HTTPS, or HTTP within this machine. */
  public boolean isSecure() {
    return !host.isEmpty()
        && port <= 0xFFFF
        && (scheme.equals("https") || (scheme.equals("http") && isLoopback()));
  }

  /** Whether an LMS here may send taba there for a file. A remote one may not name this machine. */
  boolean mayReferTo(Origin other) {
    return other.isSecure() && (isLoopback() || !other.isLoopback());
  }

  private boolean isLoopback() {
    return LOOPBACK.matcher(host).matches();
  }

  private static int defaultPort(String scheme) {
    return scheme.equals("https") ? 443 : 80;
  }

  @Override
  public String toString() {
    return scheme + "://" + host + (port == defaultPort(scheme) ? "" : ":" + port);
  }
}
