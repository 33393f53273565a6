package taba.spi;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Adds rules to an exercise in one file, such as {@link Rule#LOOPS} or {@link Rule#NODES}. */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
public @interface Forbid {
  Rule[] value();
}
