/** What student code may reach: parts of the JDK, and the classes that it is given. */
@NullMarked
package taba.grader.engine.sandbox;

import org.jspecify.annotations.NullMarked;
