/** Makes small changes to a program's bytecode, and looks for inputs that show them. */
@NullMarked
package taba.grader.engine.mutation;

import org.jspecify.annotations.NullMarked;
