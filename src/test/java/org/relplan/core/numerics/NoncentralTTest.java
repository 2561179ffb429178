package org.relplan.core.numerics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class NoncentralTTest {
    /** A tail by mpmath at 30 digits, from scripts/reference/noncentral-t.py. */
    private record Reference(double degrees, double noncentrality, double t, boolean upper, double tail) {}

    private static List<Reference> references() throws IOException {
        InputStream file =
                Objects.requireNonNull(NoncentralTTest.class.getResourceAsStream("/reference/noncentral-t.csv"));
        try (BufferedReader reader = new BufferedReader(new InputStreamReader(file, StandardCharsets.UTF_8))) {
            return reader.lines()
                    .skip(1)
                    .map(line -> line.split(",", -1))
                    .map(cells -> new Reference(
                            Double.parseDouble(cells[0]),
                            Double.parseDouble(cells[1]),
                            Double.parseDouble(cells[2]),
                            cells[3].equals("upper"),
                            Double.parseDouble(cells[4])))
                    .toList();
        }
    }

    @Test
    void eachTailAgreesWithMpmath() throws IOException {
        assertThat(references()).hasSize(168).allSatisfy(row -> {
            NoncentralT distribution = new NoncentralT(row.degrees(), row.noncentrality());
            double tail = row.upper() ? distribution.survival(row.t()) : distribution.cdf(row.t());
            assertThat(tail / row.tail()).isCloseTo(1, within(1e-11));
        });
    }

    @Test
    void bothInversesAgreeWithMpmath() throws IOException {
        assertThat(references()).allSatisfy(row -> {
            // An upper tail of T is a lower tail of −T, which keeps a small chance from being rounded against 1.
            double sign = row.upper() ? -1 : 1;
            double t = sign * row.t();
            double delta = sign * row.noncentrality();
            assertThat(new NoncentralT(row.degrees(), delta).quantile(row.tail()) / t)
                    .isCloseTo(1, within(1e-11));
            assertThat(NoncentralT.noncentralityFor(row.degrees(), t, row.tail()))
                    .isCloseTo(delta, within(1e-11 * (1 + Math.abs(delta))));
        });
    }

    @Test
    void withOneDegreeAndNoShiftItIsCauchy() {
        for (double p : new double[] {1e-300, 1e-20, 0.01, 0.4, 0.75}) {
            assertThat(new NoncentralT(1, 0).quantile(p) * Math.tan(Math.PI * p))
                    .isCloseTo(-1, within(1e-11));
        }
    }

    @Test
    void atZeroItIsNormal() {
        for (double degrees : new double[] {1, 2, 99_999, 1e9}) {
            for (double delta : new double[] {-3, 0, 1, 30}) {
                assertThat(new NoncentralT(degrees, delta).cdf(0) / Distributions.normalCdf(-delta))
                        .isCloseTo(1, within(1e-10));
            }
        }
    }

    /** With two degrees, S² is exponential, so P(δ/S ≤ t) = exp(−δ²/t²). */
    @Test
    void aHugeShiftLeavesOnlyTheChiSquarePart() {
        for (double delta : new double[] {1e8, 0.99e10, 1.01e10, 1e17, 1e200}) {
            NoncentralT distribution = new NoncentralT(2, delta);
            assertThat(distribution.cdf(delta / 2)).isCloseTo(Math.exp(-4), within(1e-13));
            assertThat(distribution.survival(delta * 10)).isCloseTo(-Math.expm1(-0.01), within(1e-13));
            assertThat(distribution.cdf(-1)).isZero();
            assertThat(NoncentralT.noncentralityFor(2, delta / 2, Math.exp(-4)) / delta)
                    .isCloseTo(1, within(1e-12));
        }
    }

    @Property(tries = 2000, seed = "3166")
    void theTailsSumToOneAtAnyScale(
            @ForAll @DoubleRange(min = 0, max = 20) double logDegrees,
            @ForAll @DoubleRange(min = -40, max = 40) double scaledShift,
            @ForAll @DoubleRange(min = -40, max = 40) double scaledT) {
        NoncentralT distribution = new NoncentralT(Math.rint(Math.exp(logDegrees)), Math.sinh(scaledShift));
        double t = Math.sinh(scaledT);
        assertThat(distribution.cdf(t) + distribution.survival(t)).isCloseTo(1, within(1e-10));
    }

    @Property(tries = 300, seed = "3166")
    void theQuantileInvertsTheCdf(
            @ForAll @DoubleRange(min = 0, max = 12) double logDegrees,
            @ForAll @DoubleRange(min = -8, max = 8) double z,
            @ForAll @IntRange(min = 1, max = 999) int thousandths) {
        double degrees = Math.rint(Math.exp(logDegrees));
        NoncentralT distribution = new NoncentralT(degrees, z * Math.sqrt(degrees + 1));
        double p = thousandths / 1000.0;
        assertThat(distribution.cdf(distribution.quantile(p))).isCloseTo(p, within(1e-11));
    }
}
