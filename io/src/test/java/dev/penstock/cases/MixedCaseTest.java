package dev.penstock.cases;

import static dev.penstock.cases.Cases.parse;
import static dev.penstock.cases.Cases.relative;
import static org.assertj.core.api.Assertions.assertThat;

import dev.penstock.model.Case;
import dev.penstock.model.Generator;
import dev.penstock.model.Sized;
import dev.penstock.model.Storage;
import dev.penstock.model.Value;
import dev.penstock.model.Windows;
import dev.penstock.result.Result;
import dev.penstock.result.Status;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Cases that mix all keys pass the audit, and have one optimum however they are written. -Dseeds=N tries more of them,
 * from -Dfirst=N on.
 */
class MixedCaseTest {
    private static final int FIRST = Integer.getInteger("first", 0);
    private static final int SEEDS = Integer.getInteger("seeds", 20);
    private static final String COUNTS_STEPS =
            "time\\.|ramp|standing_loss|level_cost|_level=~|initial_energy|carry_over|reserves.*duration|targets|each_step";
    private static final String NEEDS_FORESIGHT =
            "cycles|carry_over|max_yearly|co2_cap|co2_budget|may_retire|\\.delay|policy.renewable|limits\\.|time\\.(order|hours)";

    static LongStream seeds() {
        return LongStream.range(FIRST, FIRST + SEEDS);
    }

    static LongStream fewerSeeds() {
        return LongStream.range(FIRST, FIRST + SEEDS / 4);
    }

    static LongStream fewestSeeds() {
        return LongStream.range(FIRST, FIRST + SEEDS / 10);
    }

    private static Result solved(Case study) {
        return Cases.audited(study.withSolve(study.solve().withGap(1e-7)));
    }

    private static Result sameCost(Case one, Case other, double factor) {
        Result first = solved(one);
        Result second = solved(other);
        assertThat(second.status()).isEqualTo(first.status());
        if (first.hasPlan()) {
            assertThat(second.objective() / factor).isCloseTo(first.objective(), closeFor(first));
        }
        return second;
    }

    private static Offset<Double> closeFor(Result result) {
        return relative(
                Arrays.stream(result.table("costs").numbers("present_value"))
                        .map(Math::abs)
                        .sum(),
                1e-6);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void anLpPassesTheAudit(long seed) {
        assertThat(solved(new MixedCase(seed).make()).status()).isIn(Status.OPTIMAL, Status.INFEASIBLE);
    }

    @ParameterizedTest
    @MethodSource("fewerSeeds")
    void aMilpPassesTheAudit(long seed) {
        assertThat(Cases.audited(new MixedCase(seed).withIntegers().make()).status())
                .isIn(Status.OPTIMAL, Status.INFEASIBLE);
    }

    @ParameterizedTest
    @MethodSource("fewestSeeds")
    void futuresPassTheAudit(long seed) {
        assertThat(solved(new MixedCase(seed).withFutures().make()).status()).isIn(Status.OPTIMAL, Status.INFEASIBLE);
    }

    @Test
    void mostOfThemHaveAPlan() {
        assertThat(LongStream.range(100, 110)
                        .filter(seed -> solved(new MixedCase(seed).make()).hasPlan())
                        .count())
                .isGreaterThanOrEqualTo(5);
    }

    /** An edit that is always refused would be left out in silence. */
    @Test
    void everyKindOfAssetIsDrawn() {
        List<String> missing = new ArrayList<>(List.of(
                "storage load_shifting load_curtailment markets reservoirs turbines pumps links lines".split(" ")));
        for (int seed = 0; seed < 50 && !missing.isEmpty(); seed++) {
            MixedCase mixed = new MixedCase(seed);
            mixed.make();
            mixed.edits().forEach(edit -> missing.remove(edit.split("\\.", 2)[0]));
        }
        assertThat(missing).isEmpty();
    }

    @ParameterizedTest
    @MethodSource("fewerSeeds")
    void moneyMayBeCountedInAnyUnit(long seed) {
        double factor = seed % 2 == 0 ? 1e-6 : 17_000;
        sameCost(
                new MixedCase(seed).make(),
                new MixedCase(seed).withMoneyTimes(factor).make(),
                factor);
    }

    @ParameterizedTest
    @MethodSource("fewerSeeds")
    void aStepMayBeSplitInEqualHalves(long seed) {
        MixedCase mixed = new MixedCase(seed).without(COUNTS_STEPS);
        // Whole numbers could be chosen apart in each half.
        String relaxed = "solve.commitment=relaxed";
        sameCost(mixed.make(relaxed), mixed.withStepsAnHour(2).make(relaxed), 1);
    }

    @ParameterizedTest
    @MethodSource("fewerSeeds")
    void aFleetMayBeSplitInTwo(long seed) {
        Case whole = new MixedCase(seed)
                .without("limits\\.|_oil.(commitment|may_retire)|reserve_margins|_oil.invest.(max|fixed)")
                .make();
        Generator oil = whole.generators().get("north_oil");
        Generator half = oil.withCapacity(Value.of(oil.capacity().number(2025) / 2))
                .withMaxCapacity(Value.of(oil.maxCapacity().number(2025) / 2));
        sameCost(whole, whole.plus("north_oil", half).plus("other_half", half), 1);
    }

    @ParameterizedTest
    @MethodSource("fewerSeeds")
    void namesAndOrderDoNotMatter(long seed) {
        MixedCase mixed = new MixedCase(seed);
        Case study = mixed.make();
        // The zones swap their names, and with them every asset.
        String[] edits = mixed.edits().stream()
                .map(edit ->
                        edit.replace("north", "@").replace("south", "north").replace("@", "south"))
                .toArray(String[]::new);
        Case renamed = parse("", edits);
        sameCost(
                study,
                renamed.withZones(reversed(renamed.zones()))
                        .withGenerators(reversed(renamed.generators()))
                        .withStorage(reversed(renamed.storage()))
                        .withLinks(reversed(renamed.links()))
                        .withLines(reversed(renamed.lines()))
                        .withReservoirs(reversed(renamed.reservoirs()))
                        .withTurbines(reversed(renamed.turbines()))
                        .withReserves(reversed(renamed.reserves())),
                1);
    }

    private static <T> Map<String, T> reversed(Map<String, T> section) {
        List<String> names = new ArrayList<>(section.keySet());
        Collections.reverse(names);
        Map<String, T> reversed = new LinkedHashMap<>();
        names.forEach(name -> reversed.put(name, section.get(name)));
        return reversed;
    }

    @ParameterizedTest
    @MethodSource("fewerSeeds")
    void aPlantMayBeWrittenAsALink(long seed) {
        MixedCase mixed = new MixedCase(seed).without("zones.gas|time.order");
        Case asGenerator = mixed.make(PlantTwins.GENERATOR.toArray(String[]::new));
        Case asLink = mixed.make(PlantTwins.LINK.toArray(String[]::new));
        sameCost(asGenerator, asLink, 1);
    }

    @ParameterizedTest
    @MethodSource("fewerSeeds")
    void windowsCostNoLessThanForesightAndAreInfeasibleOnlyWithIt(long seed) {
        MixedCase mixed = new MixedCase(seed).without(NEEDS_FORESIGHT);
        Case study = (seed % 2 == 0 ? mixed : mixed.withIntegers()).make();
        Result plan = solved(study);
        if (plan.hasPlan()) {
            Case fixed = parse(
                    "",
                    Stream.concat(mixed.edits().stream(), fixedBuilds(study, plan))
                            .toArray(String[]::new));
            Windows windows = Windows.builder()
                    .length(Duration.ofHours(2))
                    .lookAhead(Duration.ofHours(seed % 3))
                    .build();
            Result rolled = solved(fixed.withTime(fixed.time().withWindows(windows)));
            assertThat(rolled.status()).isEqualTo(Status.OPTIMAL);
            assertThat(rolled.objective()).isGreaterThan(plan.objective() - closeFor(plan).value);
        }
    }

    private static Stream<String> fixedBuilds(Case study, Result plan) {
        Map<String, Map<String, ? extends Sized>> sections = Map.of(
                "generators",
                study.generators(),
                "storage",
                study.storage(),
                "links",
                study.links(),
                "lines",
                study.lines(),
                "turbines",
                study.turbines(),
                "pumps",
                study.pumps(),
                "load_shifting",
                study.loadShifting(),
                "load_curtailment",
                study.loadCurtailment());
        Map<String, String> investors = new TreeMap<>();
        sections.forEach((section, assets) -> assets.forEach((name, asset) -> {
            if (asset.invest() != null) {
                investors.put(name, section);
            }
            if (asset instanceof Storage store
                    && store.energy() != null
                    && store.energy().invest() != null) {
                investors.put(name + ".energy", section);
            }
        }));
        return investors.entrySet().stream()
                .map(asset -> asset.getValue() + "." + asset.getKey() + ".invest.fixed_build="
                        + study.time().stages().stream()
                                .map(year -> year + ": " + Math.max(0, plan.built(year, asset.getKey())))
                                .collect(Collectors.joining(", ", "{", "}")));
    }
}
