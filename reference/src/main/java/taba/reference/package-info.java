/**
 * The programs of Olivier Danvy's "Getting There and Back Again", a package for each problem. Each
 * is graded as a student's would be, so none uses another. The article's listings are in OCaml, Coq
 * and Scheme: these follow its derivations and are not transcriptions.
 */
@NullMarked
package taba.reference;

import org.jspecify.annotations.NullMarked;
