package dev.penstock.io.report;

import static dev.penstock.cases.Cases.CLOSE;
import static dev.penstock.cases.Cases.cell;
import static org.assertj.core.api.Assertions.assertThat;

import dev.penstock.cases.Cases;
import dev.penstock.cases.PlantTwins;
import dev.penstock.model.Case;
import dev.penstock.result.Table;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The figures that a page shows for all futures as one. */
class FutureFiguresTest {
    private static Table shown(Case study, String table) {
        return LinksAsPlants.of(Cases.audited(study).tables()).get(table);
    }

    /** The cap leaves coal 20 of the 50 MWh. Each further tonne would replace a MWh at 40 by one at 10. */
    @Test
    void aLimitOfOneFutureKeepsItsSize() {
        Table policy = shown(Cases.hours(1, """
                zones: {north: {demand: 50}}
                generators:
                  coal: {zone: north, capacity: 99, variable_cost: 10, emissions: 1}
                  wood: {zone: north, capacity: 99, variable_cost: 40}
                futures:
                  free: {}
                  capped: {probability: 0.25, set: {policy.co2_cap: 20}}
                """), "policy");

        assertThat(cell(policy, "co2_cap", "limit")).isCloseTo(20, CLOSE);
        assertThat(cell(policy, "co2_cap", "value")).isCloseTo(20, CLOSE);
        assertThat(cell(policy, "co2_cap", "shadow_price")).isCloseTo(30, CLOSE);
    }

    /** The dear future has the weight 0.5 × 0.25 + 0.5, so coal counts at 0.375 × 6 + 0.625 × 22 = 16. */
    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aRiskWeightsThePlantsFuelAlikeInBothForms(boolean asLink) {
        List<String> edits = new ArrayList<>(asLink ? PlantTwins.LINK : PlantTwins.GENERATOR);
        String price = asLink ? "generators.mine.variable_cost" : "fuels.coal.price";
        edits.add("futures={cheap: {}, dear: {probability: 0.25, set: {" + price + ": 22}}}");
        edits.add("risk={tail: 0.25, weight: 0.5}");
        double installed = 50 / 0.9;

        Table recovery = shown(PlantTwins.alone(edits), "recovery");

        assertThat(recovery.where("technology", "steam").number("levelised_cost", 0))
                .isCloseTo(5 + 16 / 0.4 + (5000 * installed + 20_000 * (installed - 20)) / 80, CLOSE);
    }
}
