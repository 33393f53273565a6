package taba.grader.intake.select;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import taba.grader.intake.archive.EntryNames;
import taba.grader.outline.ClassFileInfo;

/** A class file and where it lay. */
record FoundClass(FileLocation location, ClassFileInfo file) {
  /** The top-level class that it belongs to. Those of one family must come from one build. */
  String family() {
    String internalName = file.name();
    int dollar = internalName.indexOf('$', internalName.lastIndexOf('/') + 2);
    return dollar < 0 ? internalName : internalName.substring(0, dollar);
  }

  /** The folder or archive that was on the class path. */
  FileLocation root() {
    String inner = location.inner();
    String folder = inner.substring(0, inner.lastIndexOf('/') + 1);
    String packageFolder = file.name().substring(0, file.name().lastIndexOf('/') + 1);
    boolean inPackage = ("/" + folder).endsWith("/" + packageFolder);
    return location.at(
        inPackage ? folder.substring(0, folder.length() - packageFolder.length()) : folder);
  }

  /** Whether it is where a JAR keeps the classes that it runs. */
  boolean isPackaged() {
    String archive = location.archive();
    return root().inner().isEmpty()
        && !archive.isEmpty()
        && EntryNames.extension(archive.substring(0, archive.length() - 1)).equals("jar");
  }

  boolean implementsAnExercise() {
    return file.supertypes().stream().anyMatch(type -> type.startsWith("taba/exercises/"));
  }

  /** Eclipse writes a class even for a source with errors: one that throws this. */
  boolean hasUnresolvedProblem() {
    return new String(file.bytes(), ISO_8859_1).contains("Unresolved compilation problem");
  }
}
