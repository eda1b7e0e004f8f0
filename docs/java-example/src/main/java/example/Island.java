package example;

import dev.penstock.Planner;
import dev.penstock.model.Case;
import dev.penstock.model.Demand;
import dev.penstock.model.Generator;
import dev.penstock.model.Invest;
import dev.penstock.model.Series;
import dev.penstock.model.Time;
import dev.penstock.model.Value;
import dev.penstock.model.Zone;
import dev.penstock.result.Result;
import java.util.List;
import java.util.Locale;

/** An island with a night and a day, each standing for half the year, weighs solar panels against its diesel. */
public final class Island {
    private Island() {}

    public static void main(String[] arguments) {
        Generator diesel = Generator.builder()
                .capacity(Value.of(50))
                .variableCost(Value.of(200))
                .build();
        Generator pv = Generator.builder()
                .availability(Value.series("sun"))
                .invest(Invest.builder().annuity(Value.of(43_800)).build())
                .build();
        Case island = Case.builder()
                .time(Time.builder().stages(List.of(2030)).build())
                .build()
                .plus("load", Series.hourly(20, 30))
                .plus("sun", Series.hourly(0, 0.5))
                .plus("island", Zone.builder().demand(Demand.of(Value.series("load"))).build())
                .plus("diesel", diesel)
                .plus("pv", pv);

        Result result = new Planner().solve(island);

        double[] prices = result.prices(2030, "island");
        System.out.printf(Locale.ROOT, "Build %.0f MW of PV.%n", result.built(2030, "pv"));
        System.out.printf(Locale.ROOT, "Power costs %.0f by night and %.0f by day.%n", prices[0], prices[1]);
    }
}
