package taba.grader.gradebook.remote.moodle;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.text.StringEscapeUtils;
import taba.grader.gradebook.remote.RemoteFeedback;
import taba.grader.gradebook.remote.RemoteFile;

/** Reads the files and text that Moodle lists by plugin, for a submission or for feedback. */
final class MoodlePlugins {
  static final int HTML_FORMAT = 1;

  private MoodlePlugins() {}

  static List<RemoteFile> files(JsonNode plugins) {
    List<RemoteFile> files = new ArrayList<>();
    for (JsonNode area : plugin(plugins, "file").path("fileareas")) {
      for (JsonNode file : area.path("files")) {
        String url = file.path("fileurl").asText();
        files.add(
            new RemoteFile(
                file.path("filepath").asText("/").replaceFirst("^/", "")
                    + file.path("filename").asText(),
                file.path("filesize").asLong(),
                file.path("timemodified").asText(),
                url));
      }
    }
    return files;
  }

  /** As HTML. Text from a plain or Markdown editor is escaped, or generics would pass for tags. */
  static String onlineText(JsonNode plugins) {
    JsonNode field = plugin(plugins, "onlinetext").path("editorfields").path(0);
    String text = field.path("text").asText("");
    if (text.isBlank() || field.path("format").asInt(HTML_FORMAT) == HTML_FORMAT) {
      return text;
    }
    return "<pre>" + StringEscapeUtils.escapeHtml4(text.replaceAll("(?m)^```.*$", "")) + "</pre>";
  }

  static RemoteFeedback feedback(JsonNode plugins) {
    JsonNode comment = plugin(plugins, "comments").path("editorfields").path(0);
    return new RemoteFeedback(comment.path("text").asText(""), files(plugins));
  }

  /** The {@link SubmittedWork#version} of a submission. Its id also tells one team from another. */
  static String version(JsonNode submission) {
    return submission.path("id").asText() + "@" + submission.path("timemodified").asText();
  }

  private static JsonNode plugin(JsonNode plugins, String type) {
    for (JsonNode plugin : plugins) {
      if (plugin.path("type").asText().equals(type)) {
        return plugin;
      }
    }
    return MissingNode.getInstance();
  }
}
