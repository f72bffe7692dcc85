package dev.noether.algebra.field;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.noether.algebra.AlgebraException;
import dev.noether.algebra.Fault;
import dev.noether.algebra.notation.Notation;
import dev.noether.algebra.polynomial.PolynomialRing;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AdjoinedFieldsTest {
    /** Conway's polynomials as GAP 4.12 has them. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            textBlock =
                    """
      GF(9)           | GF(3)[a]/(a^2+2*a+2)
      gf(3^2)         | GF(3)[a]/(a^2+2*a+2)
      F_4             | GF(2)[a]/(a^2+a+1)
      GF(256, "z")    | GF(2)[z]/(z^8+z^4+z^3+z^2+1)
      GF(3^6)         | GF(3)[a]/(a^6+2*a^4+a^2+2*a+2)
      GF(2^12)        | GF(2)[a]/(a^12+a^7+a^6+a^5+a^3+a+1)
      GF(2^20)        | GF(2)[a]/(a^20+a^10+a^9+a^7+a^6+a^5+a^4+a+1)
      GF(7^1)         | GF(7)
      Q[α]/<α^2-1/2>  | QQ[alpha]/(2*alpha^2-1)
      ZZ/3[b]/(2b^2+2) | GF(3)[b]/(b^2+1)
      Frac(QQ[s, t])  | QQ(s,t)
      GF(5)(t)        | GF(5)(t)
      Q(i)            | QQ(E(4))
      """)
    void aFieldIsEchoedInItsLongForm(String typed, String name) {
        assertThat(Notation.field(typed).name()).isEqualTo(name);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            textBlock =
                    """
      QQ[a]/(a^2-1)             | INVALID_INPUT | factor a
      QQ[a]/((a^2+1)^2)         | INVALID_INPUT | factor a^2 + 1
      QQ[a]/((a^2-2)*(a^3-3))   | INVALID_INPUT | factor a^
      GF(5)[a]/(a^2+1)          | INVALID_INPUT | factor a
      GF(2)[a]/(a^6+a^5+a^4+a^3+a^2+a+1) | INVALID_INPUT | factor a^3
      GF(3)[a]/(3*a^2+1)        | INVALID_INPUT | degree at least 1
      QQ[a]/(b^2-2)             | INVALID_INPUT | polynomial in a
      QQ[a,b]/(a^2-2)           | INVALID_INPUT | one generator
      ZZ/9                      | INVALID_INPUT | not a prime
      GF(36)                    | INVALID_INPUT | not a prime
      QQ(t,t)                   | INVALID_INPUT | each once
      QQ(i,t)                   | INVALID_INPUT | looks like a number
      QQ(sqrt2)                 | INVALID_INPUT | looks like a number
      GF(9)(t)                  | UNSUPPORTED   | minimal polynomial
      GF(2^21)                  | TOO_LARGE     | modulus of degree 21
      QQ[a]/(a^65-2)            | TOO_LARGE     | limit is 64
      QQ[a]/(a^2000000000-2)    | TOO_LARGE     | limit is 64
      QQ[a]/(a^64-10^30)        | TOO_LARGE     | bits
      """)
    void whatIsNoFieldIsRefusedWithTheCause(String typed, Fault fault, String cause) {
        assertThatThrownBy(() -> Notation.field(typed))
                .isInstanceOfSatisfying(
                        AlgebraException.class, e -> assertThat(e.fault()).isEqualTo(fault))
                .hasMessageContaining(cause);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            textBlock =
                    """
      QQ[a]/(a^3-2) | a^2x + x + y/a - 3/2        | (a^2 + 1)*x + (1/2*a^2)*y - 3/2
      QQ(s,t)       | (s+1)y/(s t-2) - x/t/2 - 1  | (-1/(2*t))*x + ((s + 1)/(s*t - 2))*y - 1
      GF(5)(t)      | (t^2-1)/(2t+2)*x            | (-2*t + 2)*x
      """)
    void coefficientsArePrintedInParentheses(String field, String typed, String printed) {
        assertThat(Notation.polynomial(PolynomialRing.of(Notation.field(field), "x", "y"), typed))
                .hasToString(printed);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            textBlock =
                    """
      QQ[x]/(x^3-2) | y                | both a variable
      QQ(y)         | x                | both a variable
      QQ[a]/(a^3-2) | x/(a^3-2)        | divides by zero
      GF(3)(t)      | x/((t+1)^3-t^3-1) | divides by zero
      QQ(t)         | s*x              | parameter
      QQ[a]/(a^2+1) | E(4)*x           | polynomial in a
      QQ(t)         | x*t^2000000000   | degree
      QQ(s,t)       | x/(s^9999+t)+x/(t^9999+s) | too long
      """)
    void whatIsNoPolynomialOverTheFieldIsRefused(String field, String typed, String cause) {
        assertThatThrownBy(() -> Notation.polynomial(PolynomialRing.of(Notation.field(field), "x", "y"), typed))
                .isInstanceOf(AlgebraException.class)
                .hasMessageContaining(cause);
    }
}
