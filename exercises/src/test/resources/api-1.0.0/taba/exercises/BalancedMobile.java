package taba.exercises;

import taba.api.Mobile;

public interface BalancedMobile {
  boolean isBalanced(Mobile mobile);
}
