/** The layouts in which learning management systems hand out submissions. */
@NullMarked
package taba.grader.intake.lms;

import org.jspecify.annotations.NullMarked;
