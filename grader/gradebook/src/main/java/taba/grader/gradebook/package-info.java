/**
 * From a class's submissions to its gradebook. {@link taba.grader.gradebook.CourseGrader} grades a
 * batch under the course's policy, and {@link taba.grader.gradebook.GradeExporter} turns the stored
 * scores into a file to upload. The packages below read sheets and rosters, and speak to the LMS.
 */
@NullMarked
package taba.grader.gradebook;

import org.jspecify.annotations.NullMarked;
