/** Makes a recording of what the probes report. Student code cannot load these classes. */
@NullMarked
package taba.grader.engine.recorder;

import org.jspecify.annotations.NullMarked;
