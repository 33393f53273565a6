/** The upload format of each gradebook. */
@NullMarked
package taba.grader.gradebook.format;

import org.jspecify.annotations.NullMarked;
