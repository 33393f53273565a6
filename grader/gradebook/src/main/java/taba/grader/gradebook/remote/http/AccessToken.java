package taba.grader.gradebook.remote.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLEncoder;
import taba.grader.model.UsageException;

/** The secret by which the LMS knows the instructor. Only this package can read it. */
public final class AccessToken {
  private static final String PLACEHOLDER = "[token]";

  private final String secret;

  /** A usage error, which does not quote the text, unless the text can be a token. */
  public AccessToken(String text) {
    secret = text.replaceAll("^[\\h\\s\\uFEFF\"']+|[\\h\\s\"']+$", "");
    if (!secret.matches("[!-~]{8,4096}")) {
      throw new UsageException(
          "That is not a token: it is too short, or has a space or a character outside ASCII."
              + " Copy it again.");
    }
  }

  String secret() {
    return secret;
  }

  /** The text without the token, which a server may have quoted. */
  String redact(String text) {
    return text.replace(secret, PLACEHOLDER).replace(URLEncoder.encode(secret, UTF_8), PLACEHOLDER);
  }

  @Override
  public String toString() {
    return PLACEHOLDER;
  }
}
