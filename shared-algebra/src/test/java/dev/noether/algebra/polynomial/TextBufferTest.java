package dev.noether.algebra.polynomial;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class TextBufferTest {
    @Test
    void decimalsAreThoseOfTheLibrary() {
        Random random = new Random(1);
        for (int size = 0; size < 300; size++) {
            BigInteger power = BigInteger.TEN.pow(size);
            for (BigInteger value :
                    List.of(power, power.subtract(BigInteger.ONE), new BigInteger(size * size / 4, random))) {
                TextBuffer text = new TextBuffer(0);
                text.appendDecimal(value);
                assertThat(text).hasToString(value.toString());
            }
        }
    }

    @Test
    void longNumbersKeepTheZerosWhereTheyAreHalved() {
        Random random = new Random(2);
        for (int size = 288; size < 40_000; size *= 2) {
            for (int digits = size - 2; digits <= size + 2; digits++) {
                BigInteger power = BigInteger.TEN.pow(digits);
                BigInteger any = new BigInteger(5 * digits, random);
                for (BigInteger value : List.of(
                        power,
                        power.subtract(BigInteger.ONE),
                        power.add(BigInteger.TWO),
                        any,
                        any.multiply(power).add(any.shiftRight(4 * digits)))) {
                    TextBuffer text = new TextBuffer(0);
                    text.appendDecimal(value);
                    assertThat(text).hasToString(value.toString());
                }
            }
        }
    }
}
