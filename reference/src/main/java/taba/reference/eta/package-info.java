/**
 * §5: recognising eta redexes. The calls descend through the abstractions, and each return must
 * meet an application whose argument is the matching variable.
 */
@NullMarked
package taba.reference.eta;

import org.jspecify.annotations.NullMarked;
