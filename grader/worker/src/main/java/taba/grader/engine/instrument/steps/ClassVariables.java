package taba.grader.engine.instrument.steps;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.objectweb.asm.Handle;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldNode;
import org.objectweb.asm.tree.MethodNode;
import taba.grader.engine.instrument.bytecode.InternalNames;
import taba.grader.engine.recording.DebugNames;
import taba.grader.engine.recording.DebugNames.NamedFields;
import taba.grader.engine.recording.DebugNames.NamedVariable;
import taba.grader.engine.recording.Routine;
import taba.grader.model.SourceLocation;

/** Adds the fields, lambdas and parameters of one student's class to the {@link DebugNames}. */
public final class ClassVariables {
  private static final String CAPTURED = "val$";

  private final DebugNames names;
  private final String owner;
  private final String file;
  private final List<MethodNode> methods;
  private final boolean hasFields;

  /** By the name of a lambda's forwarder, the lambda's parameters. */
  private final Map<String, List<NamedVariable>> forwarded = new HashMap<>();

  /** The fields are those that the class's objects list, in that order. */
  public ClassVariables(
      DebugNames names,
      ClassNode type,
      String file,
      List<FieldNode> fields,
      List<MethodNode> methods) {
    this.names = names;
    this.owner = type.name;
    this.file = file;
    this.methods = methods;
    this.hasFields = !fields.isEmpty() || !InternalNames.OBJECT.equals(type.superName);
    List<NamedVariable> named = new ArrayList<>();
    for (FieldNode field : fields) {
      named.add(NamedVariable.of(fieldName(field.name), 'L'));
    }
    names.addClass(owner, new NamedFields(named, new SourceLocation(file, 0)));
  }

  /** A field as the source would name it. An inner class's fields include what it captures. */
  static String fieldName(String field) {
    if (field.startsWith(CAPTURED)) {
      return field.substring(CAPTURED.length());
    }
    return field.startsWith("this$") ? DebugNames.THIS : DebugNames.THIS + "." + field;
  }

  /** A lambda's body takes what the lambda captures, and then the lambda's own parameters. */
  public void addLambda(String className, String forwarder, Handle target, int captured, int line) {
    List<NamedVariable> all = List.of();
    for (MethodNode body : methods) {
      if (target.getOwner().equals(owner)
          && body.name.equals(target.getName())
          && body.desc.equals(target.getDesc())
          && body.instructions.size() > 0
          && !body.name.equals(InternalNames.CONSTRUCTOR)) {
        all = new MethodVariables(owner, body).parameters();
      }
    }
    int split = Math.min(captured, all.size());
    names.addClass(
        className, new NamedFields(all.subList(0, split), new SourceLocation(file, line)));
    forwarded.put(forwarder, all.subList(split, all.size()));
  }

  /** The probes for one of the class's methods, which is framed if it reports entry and exit. */
  public StepProbes probes(MethodNode method, Routine routine, boolean framed) {
    MethodVariables variables = new MethodVariables(owner, method);
    Routine.Kind kind = routine.kind();
    if (kind == Routine.Kind.CLOSURE) {
      names.addParameters(routine, forwarded.getOrDefault(method.name, List.of()));
    } else if (kind == Routine.Kind.METHOD) {
      List<NamedVariable> all = variables.parameters();
      names.addParameters(routine, all.subList(variables.isStatic() ? 0 : 1, all.size()));
    }
    boolean stepped = framed && (kind == Routine.Kind.METHOD || kind == Routine.Kind.LAMBDA_BODY);
    boolean receiver = stepped && hasFields && kind == Routine.Kind.METHOD && !variables.isStatic();
    return new StepProbes(names, variables, stepped, receiver);
  }
}
