package taba.spi;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Marks a reference program that the grader must accept. */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
public @interface Solution {
  /** Where the program comes from, such as {@code §3}. */
  String section();

  /** The style that the grader must name. */
  Style style();

  /** The exact number of calls it makes, as a {@link Formula}. */
  String calls();

  /** Whether it may make fewer calls than that when the answer is false or an empty Optional. */
  boolean stopsEarly() default false;
}
