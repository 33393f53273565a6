/** Pure functions from recorded runs to calls, traversals, structures and the rules they break. */
@NullMarked
package taba.grader.engine.rules;

import org.jspecify.annotations.NullMarked;
