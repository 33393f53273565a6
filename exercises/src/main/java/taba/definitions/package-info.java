/** The built-in exercises: statements, theorems, budgets and inputs. */
@NullMarked
package taba.definitions;

import org.jspecify.annotations.NullMarked;
