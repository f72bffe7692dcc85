package dev.noether.internal.jobs;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

/** The results here are as version 0.1.0 stored them. */
class EarlierResultsTest {
    private static final String RING = "'variables':['x','y','z'],'field':'QQ','order':'grevlex'";

    private static String completed(String stored) {
        return EarlierResults.completed(stored.replace('\'', '"')).replace('"', '\'');
    }

    @Test
    void aMolienSeriesGainsItsLeastDegrees() {
        String start = "{'groupOrder':'4','dimension':3,'numerator':'t^3 + t^2 - t + 1',"
                + "'denominator':'-t^7 + t^6 + t^5 - t^4 + t^3 - t^2 - t + 1',";
        String end = "'coefficients':['1','0','2']," + RING + ",'proof':'proved'}";

        assertThat(completed(start + end))
                .isEqualTo(start + "'degreeNumerator':'t^4 + 2*t^3 + 1','denominatorDegrees':[2,2,4]," + end);
    }

    @Test
    void aHilbertSeriesGainsAProductUnlessItsDegreeIsHuge() {
        String hilbert = "{" + RING + ",'numerator':'%s','denominator':'%s','coefficients':[],'dimension':2,"
                + "'onlyOrigin':false,'proof':'proved'}";
        String huge = hilbert.formatted("-t^2000000000 + 1", "-t + 1");

        assertThat(completed(hilbert.formatted("2*t + 1", "t^2 - 2*t + 1")))
                .contains("'degreeNumerator':'2*t + 1','denominatorDegrees':[1,1]");
        assertThat(completed(hilbert.formatted("1", "t^4 - t^3 - t + 1"))).contains("'denominatorDegrees':[1,3]");
        assertThat(completed(huge)).isEqualTo(huge);
    }

    @Test
    void otherResultsAreNotRead() {
        String basis = "{'variables':['label', 'numerator'], 'basis':[]}";

        assertThat(completed(basis)).isEqualTo(basis);
    }
}
