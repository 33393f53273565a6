/** What the probes saw of one run, as plain data that holds no student object. */
@NullMarked
package taba.grader.engine.recording;

import org.jspecify.annotations.NullMarked;
