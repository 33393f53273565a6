/**
 * §3: deciding whether two lists are each other's reverse. The v versions walk the first list on
 * the way there. The w versions walk both, and come back only if the lengths agree. The article
 * numbers the sections of the w versions from 3.5 back to 3.1, so those are cited with "(2nd)".
 */
@NullMarked
package taba.reference.arereverses;

import org.jspecify.annotations.NullMarked;
