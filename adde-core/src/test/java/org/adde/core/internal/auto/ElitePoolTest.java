package org.adde.core.internal.auto;

import static org.adde.core.internal.auto.Points.at;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.adde.numerics.internal.tuning.Tuning;
import org.junit.jupiter.api.Test;

class ElitePoolTest {
    private final ElitePool pool =
            new ElitePool(Tuning.DEFAULT.with("ElitePool.size", 3).with("ElitePool.rankPower", 1));

    @Test
    void keepsTheBestAndSaysWhichOffersLead() {
        assertThat(Stream.of(5.0, 7.0, 2.0, 9.0, 3.0).map(value -> pool.offer(at(value))))
                .containsExactly(true, false, true, false, false);
        assertThat(pool.best().objective()).isEqualTo(2);
        assertThat(pool.worst().objective()).isEqualTo(5);
    }

    @Test
    void oneOptimumTakesOnePlaceWithItsBestPoint() {
        Stream.of(9.0, 2.0, 2.0001, 1.9999, 2.0).forEach(value -> pool.offer(at(value)));

        assertThat(pool.best().objective()).isEqualTo(1.9999);
        assertThat(pool.worst().objective()).isEqualTo(9);
    }

    @Test
    void aFailedPointStaysOut() {
        assertThat(pool.offer(at(Double.NaN))).isFalse();
        assertThat(pool.isEmpty()).isTrue();
    }

    @Test
    void picksInInverseProportionToTheRank() {
        Stream.of(1.0, 2.0, 3.0).forEach(value -> pool.offer(at(value)));

        List<Double> picks =
                Stream.generate(() -> pool.pick().objective()).limit(110).toList();

        assertThat(Stream.of(1.0, 2.0, 3.0).map(value -> Collections.frequency(picks, value)))
                .containsExactly(60, 30, 20);
    }
}
