package dev.penstock.cases;

import static dev.penstock.cases.Cases.hours;
import static org.assertj.core.api.Assertions.assertThat;

import dev.penstock.Planner;
import dev.penstock.model.Case;
import java.util.List;
import org.junit.jupiter.api.Test;

/** What is blamed for a case without an optimum, where features combine. */
class CauseTest {
    private static final String TOWN = """
            zones: {town: {demand: 10}}
            generators: {gas: {capacity: 15}}
            """;

    private static final String NEW_TOWN = """
            zones: {town: {demand: 10}}
            generators: {gas: {invest: {annuity: 5}}}
            """;

    private static final String TWO_STAGES = "time={stages: [2030, 2031], end: 2032, weights: once}";

    private static List<String> cause(Case study) {
        return new Planner().solve(study).explanation();
    }

    @Test
    void aLimitOfOneValueIsMissedFromEitherSide() {
        // Gas makes 20 MWh, and 10 MW in each step.
        assertThat(cause(hours(2, TOWN, "limits.quota={energy: {gas: 1}, at_least: 26, at_most: 26}")))
                .containsExactly(
                        "2030, quota: the limit cannot be kept; its greatest sum falls short of at_least by 6");
        assertThat(cause(hours(2, TOWN, "limits.quota={energy: {gas: 1}, at_least: 17, at_most: 17}")))
                .containsExactly("2030, quota: the limit cannot be kept; its least sum exceeds at_most by 3");
        assertThat(cause(hours(2, TOWN, "limits.quota={each_step: true, energy: {gas: 1}, at_least: 12, at_most: 12}")))
                .singleElement()
                .asString()
                .endsWith("falls short of at_least in 2 hours, first in step 1, by up to 2");
    }

    @Test
    void aLimitOnOneAssetIsNotTakenForItsOwnKeys() {
        // 10 MW take 20 km², and 11 MW take 22.
        assertThat(cause(hours(1, NEW_TOWN, "limits.land={capacity: {gas: 2}, at_most: 8}")))
                .containsExactly("2030, land: the limit cannot be kept; its least sum exceeds at_most by 12");
        assertThat(cause(hours(
                        1,
                        NEW_TOWN,
                        "generators.gas.invest.max_build=11",
                        "limits.land={capacity: {gas: 2}, at_least: 30}")))
                .containsExactly(
                        "2030, land: the limit cannot be kept; its greatest sum falls short of at_least by 8",
                        "  In the way: the max_build of gas.");
    }

    @Test
    void aSummedLimitIsMissedInTheFutureThatMissesIt() {
        // Over both stages gas makes 20 MWh in one future, and 28 in the other.
        assertThat(cause(hours(
                        1,
                        TOWN + "futures: {mild: {}, cold: {set: {zones.town.demand: 14}}}",
                        TWO_STAGES,
                        "limits.quota={summed: true, energy: {gas: 1}, at_most: 25}")))
                .singleElement()
                .asString()
                .endsWith("in future cold, quota: the limit cannot be kept; its least sum exceeds at_most by 3");
    }

    @Test
    void aLimitOfThePlanIsMissedInNoOneFuture() {
        assertThat(cause(hours(
                        1,
                        NEW_TOWN + "futures: {mild: {}, cold: {set: {zones.town.demand: 14}}}",
                        "generators.gas.invest.max_build=15",
                        "generators.gas.min_capacity=20")))
                .startsWith("2030, gas: what may be built falls short of min_capacity by 5 MW");
    }

    @Test
    void whatAMyopicStageBuiltIsNoMaxBuild() {
        assertThat(cause(hours(
                        1,
                        NEW_TOWN,
                        TWO_STAGES,
                        "time.foresight=1",
                        "zones.town.demand={series: {2030: 10, 2031: 15}}",
                        "generators.gas.invest.last_year=2030")))
                .startsWith(
                        "2031, town: demand exceeds what can be supplied in 1 hour, in step 1, by 5 MW",
                        "  In the way: what 2030 decided for gas.");
    }

    @Test
    void whatAMyopicStageBuiltOrClosedIsInTheWay() {
        assertThat(cause(hours(
                        1,
                        NEW_TOWN,
                        TWO_STAGES,
                        "time.foresight=1",
                        "generators.gas.max_capacity={2030: 20, 2031: 4}")))
                .containsExactly(
                        "2031, gas: what must stand exceeds max_capacity by 6 MW",
                        "  In the way: what 2030 decided for gas.");
        assertThat(cause(hours(
                        1,
                        TOWN,
                        TWO_STAGES,
                        "time.foresight=1",
                        "zones.town.demand={series: {2030: 10, 2031: 15}}",
                        "generators.gas={capacity: 20, fixed_cost: 5, may_retire: true}")))
                .contains("  In the way: what 2030 decided for gas.");
    }

    @Test
    void aMinCapacityIsInTheWayOfALimit() {
        assertThat(cause(hours(
                        1, NEW_TOWN, "generators.gas.min_capacity=12", "limits.land={capacity: {gas: 2}, at_most: 8}")))
                .containsExactly(
                        "2030, land: the limit cannot be kept; its least sum exceeds at_most by 16",
                        "  In the way: the min_capacity of gas.");
    }

    @Test
    void aLimitOnThePlanIsMissedOnceForAllFutures() {
        // One future needs 10 MW of gas and the other 10 MW of oil, which take 40 km² together.
        assertThat(cause(hours(1, """
                zones: {town: {demand: 10}}
                generators: {gas: {invest: {annuity: 5}}, oil: {invest: {annuity: 5}}}
                futures: {a: {set: {generators.oil.availability: 0}}, b: {set: {generators.gas.availability: 0}}}
                limits: {land: {capacity: {gas: 2, oil: 2}, at_most: 8}}
                """)))
                .containsExactly("2030, land: the limit cannot be kept; its least sum exceeds at_most by 32");
    }

    @Test
    void aSumOverStagesIsMissedInNoOneStage() {
        assertThat(cause(hours(1, TOWN, TWO_STAGES, "limits.quota={summed: true, energy: {gas: 1}, at_most: 15}")))
                .containsExactly(
                        "Over the stages, quota: the limit cannot be kept; its least sum exceeds at_most by 5");
    }

    @Test
    void aLimitThatCanBeKeptIsNotGivenUpForAPolicy() {
        // The land holds 2 MW of wind. Gas then makes 8 MWh, or 16 t; with all 5 MW it would still miss the cap.
        assertThat(cause(hours(1, """
                zones: {town: {demand: 10}}
                generators: {gas: {capacity: 15, emissions: 2}, wind: {invest: {annuity: 5}, max_capacity: 5}}
                policy: {co2_cap: 1}
                limits: {land: {capacity: {wind: 1}, at_most: 2}}
                """)))
                .containsExactly(
                        "2030, policy: demand cannot be met within co2_cap; the least emissions exceed it by 15 t a year",
                        "  In the way: the limit land.");
    }

    @Test
    void aStagesLimitIsMissedWithinTheBudgetOfAllStages() {
        // Gas could make 10 MWh in the first stage, but the budget allows 4.
        assertThat(cause(hours(
                        1,
                        TOWN,
                        TWO_STAGES,
                        "generators.gas.emissions=1",
                        "generators.hydro={capacity: 10}",
                        "policy.co2_budget=4",
                        "limits.jobs={energy: {gas: 2}, at_least: 30, stages: [2030]}")))
                .containsExactly(
                        "2030, jobs: the limit cannot be kept; its greatest sum falls short of at_least by 22",
                        "  In the way: the co2_budget of the policy.");
    }

    @Test
    void aReserveIsMissedInMegawattsWhateverHoldsItBack() {
        // One MWh backs 4 MW for a quarter of an hour.
        assertThat(cause(hours(1, TOWN + """
                        reserves: {up: {direction: up, fixed: 10, duration: 15min}}
                        storage: {battery: {capacity: 20, hours: 0.05, reserves: [up]}}
                        """)))
                .containsExactly("2030, up: the reserve cannot be held in full in 1 hour, in step 1, by 6 MW");
        // With no inertia all of the demand is needed, and 2 MW can be held.
        assertThat(cause(hours(
                        1,
                        TOWN,
                        "generators.peak={capacity: 2, reserves: [up]}",
                        "reserves.up={direction: up, fixed: 5, inertia: {demand_share: 1, slope: 0.001}}")))
                .containsExactly(
                        "2030, up: the reserve cannot be held in full in 1 hour, in step 1, by 8 MW",
                        "  In the way: the inertia needed by up.");
    }

    @Test
    void adequacyDoesNotRepeatAMissedLevel() {
        // 10 m³/s bring 0.864 hm³ in a day.
        assertThat(cause(hours(24, TOWN + """
                        policy: {adequacy: true}
                        reservoirs: {lake: {measure: water, head: 50, volume: 10, boundary: empty, inflow: 10, targets: {1: 0.5}}}
                        turbines: {dam: {upper: lake, capacity: 5}}
                        """)))
                .containsExactly("2030, lake: the level cannot reach its target in 1 hour, in step 24, by 4.14 hm³");
    }

    @Test
    void aFuelsDeliveryIsInTheWayOfAdequacy() {
        // 22 MW of oil make 11 of the 15 MW that are needed.
        assertThat(cause(hours(1, """
                zones: {town: {demand: 10}}
                fuels: {oil: {price: 1, max_delivery: 22}}
                generators: {engine: {capacity: 50, fuel: oil, efficiency: 0.5}}
                policy: {adequacy: true, adequacy_margin: 0.5}
                """)))
                .containsExactly(
                        "2030, policy: the firm power available falls short of adequacy in 1 hour, in step 1, by 4 MW",
                        "  In the way: the delivery limit of oil.");
    }

    @Test
    void anAngleIsMissedInDegrees() {
        // The line's one MW takes 0.001 rad, or 0.057 degrees, off the shift.
        assertThat(cause(hours(1, """
                zones: {town: {demand: 10}, hill: {}}
                generators: {gas: {zone: town, capacity: 15}}
                lines: {a: {from: town, to: hill, capacity: 1, reactance: 0.001, phase_shift: 2, max_angle: 1}}
                """)))
                .containsExactly("2030, a: its max_angle cannot be kept in 1 hour, in step 1, by 0.943 degrees");
    }

    @Test
    void aStoreThatLeaksMoreThanItCanChargeMissesItsLowestLevel() {
        // A tenth of 50 MWh leaks, and one comes back.
        assertThat(cause(hours(1, TOWN, "storage.tank={capacity: 1, energy: 100, min_level: 0.5, standing_loss: 0.1}")))
                .containsExactly(
                        "2030, tank: the level cannot be kept up to its lowest in 1 hour, in step 1, by 4 MWh");
    }

    @Test
    void anAmountInFractionsSaysSo() {
        // Two blocks would miss it by 8.
        assertThat(cause(hours(
                        1, NEW_TOWN, "generators.gas.invest.block=8", "limits.land={capacity: {gas: 1}, at_most: 8}")))
                .containsExactly(
                        "2030, land: the limit cannot be kept; its least sum exceeds at_most by 2",
                        "The amounts are for fractions. With whole units or blocks they may be larger.");
    }

    @Test
    void aStoreThatMayNotBurnASurplusIsNoWholeUnit() {
        assertThat(cause(hours(
                        1,
                        TOWN,
                        "generators.gas={capacity: 11, min_output: 1}",
                        "storage.battery={capacity: 20, hours: 1, charge_efficiency: 0.5, simultaneous: forbidden}")))
                .last()
                .asString()
                .startsWith("This comes from stores that may not charge and discharge at once");
    }

    @Test
    void waterIsMissedInTheUnitsOfTheCase() {
        // 10 m³/s bring 0.864 hm³ in a day.
        String lake = TOWN + """
                reservoirs: {lake: {measure: water, head: 50, volume: 10, boundary: empty, inflow: 10}}
                turbines: {dam: {upper: lake, capacity: 5}}
                """;
        assertThat(cause(hours(24, lake, "reservoirs.lake.targets={1: 0.5}")))
                .containsExactly("2030, lake: the level cannot reach its target in 1 hour, in step 24, by 4.14 hm³");
        // Nothing can be kept in the first hour, and 0.18 hm³ in the second take 50 m³/s.
        assertThat(cause(hours(
                        2,
                        lake,
                        "series.rising={values: [0, 0.018]}",
                        "series.brim={values: [0, 1]}",
                        "reservoirs.lake.min_level=rising",
                        "reservoirs.lake.max_level=brim")))
                .containsExactly("2030, lake: the water cannot be balanced in 1 hour, in step 2, by 40 m³/s");
    }

    @Test
    void aLevelThatIsCarriedOverNeedNotEndWhereItBegan() {
        // Of 100 MWh, one can leave in each stage, and the second holds 10.
        assertThat(cause(hours(1, TOWN + """
                        storage:
                          cavern:
                            capacity: 1
                            energy: {capacity: {2030: 100, 2031: 10}}
                            boundary: initial
                            initial_level: 1
                            carry_over: true
                        """, TWO_STAGES)))
                .containsExactly("2030, cavern: carry_over cannot join its last level to the next stage's first"
                        + " in 1 hour, in step 1, by 88 MWh");
    }

    @Test
    void aRiskMeasureNeitherEarnsNorIsBuilt() {
        String trade = """
                markets: {export: {price: 10, sell: {}}}
                futures: {low: {}, high: {set: {markets.export.price: 20}}}
                """;
        assertThat(cause(hours(2, NEW_TOWN + trade, "risk={tail: 0.5, weight: 0.5}")))
                .containsExactly(
                        "2030 in future low, export: can earn without limit, first in step 1, together with gas",
                        "2030 in future high, export: can earn without limit, first in step 1, together with gas",
                        "It pays to build ever more of gas. Set a max_capacity, or limit the trade.");
        assertThat(cause(hours(
                        2,
                        TOWN + trade,
                        "generators.gas={capacity: .inf, variable_cost: 15}",
                        "risk={tail: 0.75, weight: 1}")))
                .containsExactly(
                        "2030 in future high, export: can earn without limit, first in step 1, together with gas",
                        "Give one of them a finite limit or capacity, and check the signs of their prices and costs.");
    }

    @Test
    void aFutureOutsideTheTailMayNotEarnWithoutLimit() {
        Case study = hours(1, TOWN + """
                markets: {export: {price: 10, sell: {}}}
                futures: {low: {}, high: {set: {markets.export.price: 20}}}
                risk: {tail: 0.5, weight: 1}
                """, "generators.gas={capacity: .inf, variable_cost: 15}");

        assertThat(cause(study)).first().asString().startsWith("2030 in future high, export: can earn without limit");
    }

    @Test
    void anIdleLoopOfLinksIsNoPartner() {
        assertThat(cause(hours(1, """
                zones: {town: {demand: 10}, hill: {}, dale: {}}
                generators: {gas: {zone: town, capacity: .inf, variable_cost: 15}}
                markets: {export: {zone: town, price: 20, sell: {}}}
                links:
                  a: {from: town, to: hill, capacity: .inf}
                  b: {from: hill, to: dale, capacity: .inf}
                  c: {from: dale, to: town, capacity: .inf}
                """))).first().asString().endsWith("together with gas");
    }

    @Test
    void capacityThatIsFreeButIdleIsNotWorthBuilding() {
        assertThat(cause(hours(1, """
                zones: {town: {demand: 10}, hill: {}, dale: {}}
                generators:
                  gas: {zone: town, invest: {annuity: 1}}
                  dear: {zone: hill, variable_cost: 99, invest: {annuity: 0}}
                markets: {export: {zone: town, price: 20, sell: {}}}
                links:
                  a: {from: town, to: hill, capacity: .inf}
                  b: {from: hill, to: dale, capacity: .inf}
                  c: {from: dale, to: town, capacity: .inf}
                """)))
                .containsExactly(
                        "2030, export: can earn without limit, first in step 1, together with gas",
                        "It pays to build ever more of gas. Set a max_capacity, or limit the trade.");
    }

    /** At one price and with no limit on sales, a store only costs money. */
    @Test
    void aStoreThatOnlyEvensOutEndlessSalesIsNotWorthBuilding() {
        assertThat(cause(hours(2, """
                zones: {town: {demand: 0}}
                generators:
                  roof: {availability: sun, invest: {annuity: 1}}
                  field: {availability: sun, invest: {annuity: 2}}
                storage: {battery: {hours: 1, invest: {annuity: 1}}}
                markets: {export: {price: 20, sell: {}}}
                """, "series.sun={values: [1, 0]}")))
                .containsExactly(
                        "2030, export: can earn without limit, first in step 1, together with roof and field",
                        "It pays to build ever more of roof and field. Set a max_capacity, or limit the trade.");
    }

    @Test
    void aForcedExportIsNoDemand() {
        // 1 MW is demanded and 5 must leave, of 3.
        assertThat(cause(hours(1, """
                zones: {town: {demand: 1}, hill: {demand: 5}}
                generators: {gas: {zone: town, capacity: 3}}
                links: {a: {from: town, to: hill, capacity: 10, one_way: true, min_flow: 0.5}}
                """)))
                .startsWith("2030, town: demand and what links, lines or stores must take exceed what can be supplied"
                        + " in 1 hour, in step 1, by 3 MW");
    }

    /** A shift of 0.9 degrees needs 15.71 MW at a reactance of 0.001; both lines together make up for 1.5. */
    @Test
    void aPhaseShiftThatNoFlowCanMatchIsGivenInMegawatts() {
        assertThat(cause(hours(1, """
                zones: {town: {demand: 10}, hill: {}}
                generators: {gas: {zone: town, capacity: 15}}
                lines:
                  a: {from: town, to: hill, capacity: 1, reactance: 0.001, phase_shift: 0.9}
                  b: {from: town, to: hill, capacity: 1, reactance: 0.0005}
                """))).first().asString().endsWith("by 14.2 MW on the line of the largest reactance");
    }

    @Test
    void aDemandBelowZeroIsNamedInPlaceOfAMinimumOutput() {
        assertThat(cause(hours(2, TOWN, "series.load={values: [10, -4]}", "zones.town.demand=load")))
                .hasSize(2)
                .anyMatch(line -> line.endsWith("in step 2, by 4 MW"))
                .anyMatch(line -> line.startsWith("The demand of town is below zero there"));
    }
}
