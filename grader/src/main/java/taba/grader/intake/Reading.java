package taba.grader.intake;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import taba.grader.model.Student;

/**
 * One way to understand a download's top folder.
 *
 * @param rest the files and folders that it does not account for
 */
record Reading(List<Claim> claims, List<Node> rest, List<String> notes) {
  static Reading empty() {
    return new Reading(new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
  }

  /** For a layout in which each name speaks for itself. */
  static Reading of(List<Node> nodes, Function<Node, Optional<Claim>> parser) {
    Reading reading = empty();
    for (Node node : nodes) {
      parser.apply(node).ifPresentOrElse(reading.claims::add, () -> reading.rest.add(node));
    }
    return reading;
  }

  boolean isFromLms() {
    return claims.stream().anyMatch(claim -> claim.student().lms() != Student.Lms.NONE);
  }
}
