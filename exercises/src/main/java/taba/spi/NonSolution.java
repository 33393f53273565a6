package taba.spi;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Marks a reference program that gives right answers and that the grader must reject. */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
public @interface NonSolution {
  /** Where the program comes from, such as {@code §3}. */
  String section() default "";

  /** Exactly the rules that it breaks. By default, any. */
  Rule[] breaks() default {};
}
