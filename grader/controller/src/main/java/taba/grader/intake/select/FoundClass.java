package taba.grader.intake.select;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.List;
import taba.grader.intake.archive.EntryNames;
import taba.grader.outline.ClassFileInfo;
import taba.grader.outline.MethodBodies;

/** A class file with its location in the submission. */
record FoundClass(FileLocation location, ClassFileInfo file) implements SubmittedCopy {
  @Override
  public MethodBodies methods() {
    return MethodBodies.ofClasses(List.of(file));
  }

  @Override
  public boolean isNamedForItsType() {
    return location.fileName().startsWith(file.name().substring(file.name().lastIndexOf('/') + 1));
  }

  /** The internal name of its top-level class. */
  String topLevelName() {
    String internalName = file.name();
    int dollar = internalName.indexOf('$', internalName.lastIndexOf('/') + 2);
    return dollar < 0 ? internalName : internalName.substring(0, dollar);
  }

  /** Its class path root: the folder or archive above its package folders. */
  FileLocation root() {
    String inner = location.inner();
    String folder = inner.substring(0, inner.lastIndexOf('/') + 1);
    String packageFolder = file.name().substring(0, file.name().lastIndexOf('/') + 1);
    boolean inPackage = ("/" + folder).endsWith("/" + packageFolder);
    return location.at(
        inPackage ? folder.substring(0, folder.length() - packageFolder.length()) : folder);
  }

  /** Whether its class path root is the top of a JAR. */
  boolean isPackaged() {
    String archive = location.archive();
    return root().inner().isEmpty()
        && !archive.isEmpty()
        && EntryNames.extension(archive.substring(0, archive.length() - 1)).equals("jar");
  }

  /** Whether Eclipse compiled it despite errors, which leaves code that throws this message. */
  boolean hasUnresolvedProblem() {
    return new String(file.bytes(), ISO_8859_1).contains("Unresolved compilation problem");
  }
}
