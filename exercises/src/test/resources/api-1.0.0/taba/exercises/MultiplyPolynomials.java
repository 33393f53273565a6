package taba.exercises;

import taba.api.ConsList;

public interface MultiplyPolynomials {
  ConsList<Long> multiplyPolynomials(ConsList<Long> vs, ConsList<Long> ws);
}
