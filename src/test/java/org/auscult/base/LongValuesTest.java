package org.auscult.base;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;

class LongValuesTest {

    private static final String LONG = "🫁".repeat(250_000);

    @Test
    void aQuotedValueIsCutAndTheCauseStays() {
        assertThatThrownBy(() -> Slugs.parse(Outage.class, LONG, "outage"))
                .hasMessageEndingWith("is unknown. Use one of disk-full, database-away.")
                .satisfies(refusal -> assertThat(refusal.getMessage()).hasSizeLessThan(200));
        assertThat(Text.quoted("elbow")).isEqualTo("\"elbow\"");
    }

    @Test
    void noErrorIsLongWhateverItHolds() {
        String error = "The value " + LONG + " is wrong.";
        RefusedException refusal = RefusedException.invalid(error);

        assertThat(List.of(refusal.getMessage(), refusal.errors().getFirst(), new Problem(400, "", error).detail()))
                .allSatisfy(text -> assertThat(text)
                        .hasSizeLessThanOrEqualTo(2000)
                        .startsWith("The value 🫁")
                        .endsWith("🫁 is wrong."));
    }
}
