/**
 * §3: deciding whether two lists are each other's reverse. The v versions walk the first list on
 * the way there. The w versions walk both, and come back only if the lengths agree.
 */
@NullMarked
package taba.reference.arereverses;

import org.jspecify.annotations.NullMarked;
