package taba.grader.engine.repair;

import java.util.List;
import org.objectweb.asm.tree.AbstractInsnNode;
import taba.grader.engine.mutation.EditKind;
import taba.grader.model.SourceLocation;

/**
 * A change that may mend a program: at one point of a method other code runs, and then the method
 * goes on from the same point or a later one.
 *
 * @param cost from 1 for the undoing of a common slip, to 6 or so for a far-fetched change
 * @param words completes "On this line, …"
 */
record Edit(
    CodePoint from,
    CodePoint resume,
    List<AbstractInsnNode> code,
    SourceLocation place,
    EditKind kind,
    int cost,
    String words) {}
