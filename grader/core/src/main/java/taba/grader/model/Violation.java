package taba.grader.model;

import java.io.Serializable;
import java.util.List;
import taba.spi.Rule;

/** A rule that a solution breaks, with a message and the lines that break it. */
public record Violation(Rule rule, String message, List<SourceLocation> places)
    implements Serializable {}
