/** What an exercise and a reference solution consist of: the interface for writing one's own. */
@NullMarked
package taba.spi;

import org.jspecify.annotations.NullMarked;
