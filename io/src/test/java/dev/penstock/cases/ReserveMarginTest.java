package dev.penstock.cases;

import static dev.penstock.cases.Cases.CLOSE;
import static dev.penstock.cases.Cases.cell;
import static org.assertj.core.api.Assertions.assertThat;

import dev.penstock.result.Result;
import dev.penstock.result.Table;
import org.junit.jupiter.api.Test;

/** What a planning reserve margin pays for a link. */
class ReserveMarginTest {
    /** The east has no scarcity. The west needs 36 MW, gets 20 from the link, and builds the rest at 10. */
    @Test
    void aLinkThatIsUnlimitedOneWayIsPaidOnlyForTheOther() {
        Result result = Cases.solve(Cases.hours(1, """
                zones: {east: {demand: 50}, west: {demand: 30}}
                generators:
                  river: {zone: west, capacity: 100}
                  peaker: {zone: west, invest: {annuity: 10}}
                links: {tie: {from: east, to: west, capacity: 20, reverse_capacity: .inf}}
                policy: {reserve_margins: {peak: {margin: 0.2, each_zone: true, credits: {tie: 1, peaker: 1}}}}
                """));
        assertThat(result.objective()).isCloseTo(160, CLOSE);
        Table economics = result.table("economics");
        assertThat(cell(economics, "tie", "revenue_adequacy")).isCloseTo(200, CLOSE);
        assertThat(economics.sum("revenue")).isCloseTo(0, CLOSE);
    }
}
