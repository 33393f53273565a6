package taba.grader.gradebook.remote;

/**
 * A file in the LMS.
 *
 * @param path its name, after any folders, as the person who uploaded it wrote it
 * @param version differs whenever the content may
 * @param url may hold a key to the file, so it is never stored or shown
 */
public record RemoteFile(String path, long size, String version, String url) {
  @Override
  public String toString() {
    return path;
  }
}
