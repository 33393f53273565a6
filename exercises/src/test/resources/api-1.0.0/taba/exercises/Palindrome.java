package taba.exercises;

import taba.api.ConsList;

public interface Palindrome {
  <T> boolean isPalindrome(ConsList<T> vs);
}
