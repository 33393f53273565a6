/**
 * The lists, terms and mobiles that students compile against. The grader measures this code as it
 * does a student's, so it keeps to plain loops, reads nodes through their accessors and holds no
 * static state. Members are written out because a record's generated ones recurse, and are slow to
 * link in each new class loader.
 */
@NullMarked
package taba.api;

import org.jspecify.annotations.NullMarked;
