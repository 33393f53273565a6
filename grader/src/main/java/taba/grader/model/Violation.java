package taba.grader.model;

import java.io.Serializable;
import java.util.List;
import taba.spi.Rule;

/** One rule broken, with the figures in the message and the offending lines. */
public record Violation(Rule rule, String message, List<SourceLocation> places)
    implements Serializable {}
