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
  String section() default "";

  /** The style that the grader must name. The default is checked only together with the calls. */
  Style style() default Style.DIRECT;

  /** The exact number of calls it makes, as a {@link Formula}. By default it claims none. */
  String calls() default "";

  /** Whether it may make fewer calls than that when the answer is false or an empty Optional. */
  boolean stopsEarly() default false;
}
