package dev.penstock.io.report;

import static dev.penstock.cases.Cases.CLOSE;
import static dev.penstock.cases.Cases.cell;
import static dev.penstock.cases.Cases.values;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.InstanceOfAssertFactories.MAP;

import dev.penstock.cases.Cases;
import dev.penstock.cases.PlantTwins;
import dev.penstock.result.Result;
import dev.penstock.result.Table;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LinksAsPlantsTest {
    @Test
    void theTerminalDoesNotGroupAPlantWithTheLinks() {
        Result result = Cases.audited(Cases.hours(1, """
                zones: {north: {demand: 50}, south: {}, fuel: {carrier: gas}}
                generators: {well: {zone: fuel, capacity: 500}}
                links:
                  unit: {from: fuel, to: south, efficiency: 0.5, invest: {annuity: 1}}
                  tie: {from: south, to: north, invest: {annuity: 1}}
                """));

        assertThat(RunReport.technologiesOf(RunReport.shown(result)))
                .containsEntry("unit", "unit")
                .containsEntry("tie", "links");
    }

    /** 14 MW of hydrogen take 20 of electricity, and the south imports 5. */
    @Test
    void whatAnElectrolyserTakesIsNoExport() {
        Map<String, Table> tables =
                LinksAsPlants.of(Cases.audited(Cases.hours(1, """
                zones: {north: {demand: 50}, south: {demand: 5}, pipe: {carrier: hydrogen, demand: 14}}
                generators: {wind: {zone: north, capacity: 500}}
                links:
                  electrolyser: {from: north, to: pipe, efficiency: 0.7, capacity: 100}
                  tie: {from: north, to: south, capacity: 100}
                """)).tables());
        Plan plan = new Plan(tables, new Technologies(List.of(tables)), List.of("north", "south"));
        Area north = new Area("north", List.of("north"), plan);

        assertThat(north.dispatch().get(plan.groups().get("electrolyser"))).containsExactly(values(-20), CLOSE);
        assertThat(north.exchange()).containsExactly(values(-5), CLOSE);
        assertThat(new Area("all", plan.electricZones(), plan).exchange()).containsExactly(values(0), CLOSE);
        assertThat(new Area("pipe", List.of("pipe"), plan).exchange()).containsExactly(values(14), CLOSE);
        assertThat(plan.electricity().of("intake").stream()
                        .mapToDouble(row -> Sums.number(row, "intake"))
                        .sum())
                .isCloseTo(20, CLOSE);
    }

    /** The peak of 50 MW takes 50 / 0.9 of capacity, of which 20 exist. Each MWh costs 20 to make. */
    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aPlantIsDrawnAlikeInBothForms(boolean asLink) {
        Map<String, Table> tables =
                LinksAsPlants.of(Cases.audited(PlantTwins.alone(asLink ? PlantTwins.LINK : PlantTwins.GENERATOR))
                        .tables());
        Plan plan = new Plan(tables, new Technologies(List.of(tables)), List.of("north"));
        Area north = new Area("north", List.of("north"), plan);
        double installed = 50 / 0.9;

        assertThat(north.dispatch().get(plan.groups().get("plant"))).containsExactly(values(30, 50), CLOSE);
        assertThat(north.exchange()).containsExactly(values(0, 0), CLOSE);
        assertThat(Sums.number(plan.electricity().of("output").get(0), "output"))
                .isCloseTo(80, CLOSE);
        assertThat(plan.kindOf("plant")).isEqualTo("generator");
        assertThat(cell(plan.table("capacity"), "plant", "installed")).isCloseTo(installed, CLOSE);
        assertThat((List<?>) plan.totals().get("capacity"))
                .as("the electric capacity, which the fuel's supplier is no part of")
                .singleElement(MAP)
                .containsEntry("technology", plan.groups().get("plant"));
        assertThat(plan.table("recovery").where("technology", "steam").number("levelised_cost", 0))
                .isCloseTo(20 + (5000 * installed + 20_000 * (installed - 20)) / 80, CLOSE);
    }
}
