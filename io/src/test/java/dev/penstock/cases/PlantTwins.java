package dev.penstock.cases;

import dev.penstock.model.Case;
import java.util.List;

/** One plant in the zone north, written as a generator and as a link. The link's MW are those of its fuel. */
public final class PlantTwins {
    public static final double EFFICIENCY = 0.4;

    public static final List<String> GENERATOR = List.of(
            "fuels.coal={price: 6, emissions: 0.1}",
            "generators.plant={zone: north, technology: steam, fuel: coal, efficiency: 0.4, variable_cost: 5, capacity: 20,"
                    + " availability: 0.9, ramp: 0.5, fixed_cost: 5000, max_capacity: 60, invest: {annuity: 20000, lifetime: 7}}");

    public static final List<String> LINK = List.of(
            "zones.yard={carrier: coal}",
            "generators.mine={zone: yard, capacity: 9999, variable_cost: 6}",
            "links.plant={from: yard, to: north, technology: steam, efficiency: 0.4, emissions: 0.1, variable_cost: 2, capacity: 50,"
                    + " availability: 0.9, ramp: 0.5, fixed_cost: 2000, max_capacity: 150, invest: {annuity: 8000, lifetime: 7}}");

    private PlantTwins() {}

    /** Two steps of 30 and 50 MW, in which nothing else can supply. */
    public static Case alone(List<String> plant) {
        return Cases.hours(2, """
                series: {load: {values: [30, 50]}}
                zones: {north: {demand: load}}
                """, plant.toArray(String[]::new));
    }
}
