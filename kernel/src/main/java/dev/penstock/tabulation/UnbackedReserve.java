package dev.penstock.tabulation;

import dev.penstock.formulation.accounts.Account;
import dev.penstock.formulation.accounts.Commodity;
import dev.penstock.formulation.accounts.Stage;
import dev.penstock.formulation.assets.Hydro;
import dev.penstock.matrix.Expression;
import dev.penstock.matrix.Profile;
import dev.penstock.model.HydroMachine;
import dev.penstock.model.Reserve;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;

/** Reserve that its holder could not keep up for one call, where no row of the problem rules that out. */
final class UnbackedReserve {
    /** Reserve that could not be delivered for this long is reserve in name only. */
    static final double SHORTEST_CALL_HOURS = 0.25;

    /** A holder that takes so many MWh of a stock for each MWh of its reserve in one direction. */
    private record Draw(Account holder, Reserve.Direction direction, double rate) {}

    /** The MW that a call stops before it draws on a stock, and the MWh that each of their MWh would have added. */
    private record Filling(Expression flow, Profile gain) {}

    private final SolvedCase solved;
    private final Stage stage;
    private final List<String> notices = new ArrayList<>();

    private UnbackedReserve(SolvedCase solved, Stage stage) {
        this.solved = solved;
        this.stage = stage;
    }

    static List<String> notices(SolvedCase solved, Stage stage) {
        UnbackedReserve search = new UnbackedReserve(solved, stage);
        for (Account account : stage.accounts()) {
            List<Draw> draws = account.kind() == Account.Kind.RESERVOIR
                    ? search.machinesOn(account.name())
                    : List.of(new Draw(account, Reserve.Direction.UP, 1));
            search.check(account.usable, account.spill, new Filling(account.intake(), account.roundTrip), draws);
            search.check(
                    account.room,
                    Expression.ZERO,
                    new Filling(account.output(), account.roundTrip.map(share -> 1 / share)),
                    List.of(new Draw(account, Reserve.Direction.DOWN, 1)));
        }
        stage.study.fuels().forEach((name, fuel) -> search.checkFuel(name, stage.number(fuel.maxYearly())));
        return search.notices;
    }

    /** A yearly limit bounds only the reserve that is called, so a plant with no fuel at all can still hold some. */
    private void checkFuel(String fuel, double maxYearly) {
        if (Double.isInfinite(maxYearly) || stage.study.reserves().isEmpty()) {
            return;
        }
        FuelContent content = new FuelContent(stage, fuel);
        double[] burnt = solved.values(Expression.sum(stage.accounts().stream()
                .filter(account -> account.kind() == Account.Kind.GENERATOR)
                .map(plant -> held(
                                new Draw(plant, Reserve.Direction.UP, 1),
                                duration -> duration == 0 ? SHORTEST_CALL_HOURS : duration)
                        .times(content.ofElectricity(plant)))
                .toList()));
        double hours = solved.hoursWhen(step -> burnt[step] > maxYearly + 10 * solved.negligiblePower());
        if (hours > 0) {
            notices.add(String.format(
                    Locale.ROOT,
                    "%d: one call of the upward reserve that plants hold would burn more %s than its max_yearly, in %,d"
                            + " hours a year. Only max_delivery limits their reserve.",
                    stage.year(),
                    fuel,
                    Math.max(1, Math.round(hours))));
        }
    }

    private List<Draw> machinesOn(String reservoir) {
        List<Draw> draws = new ArrayList<>();
        for (Account account : stage.accounts()) {
            if (account.kind() == Account.Kind.TURBINE) {
                HydroMachine turbine =
                        Objects.requireNonNull(stage.study.turbines().get(account.name()));
                if (reservoir.equals(turbine.upper())) {
                    draws.add(new Draw(account, Reserve.Direction.UP, Hydro.waterPerOutput(stage, turbine)));
                }
            } else if (account.kind() == Account.Kind.PUMP) {
                HydroMachine pump = Objects.requireNonNull(stage.study.pumps().get(account.name()));
                if (reservoir.equals(pump.lower())) {
                    draws.add(new Draw(account, Reserve.Direction.DOWN, Hydro.waterPerIntake(stage, pump, reservoir)));
                }
            }
        }
        return draws;
    }

    private void check(Account.@Nullable Stock stock, Expression spill, Filling filling, List<Draw> draws) {
        List<Draw> open =
                draws.stream().filter(draw -> !withoutDuration(draw).isZero()).toList();
        if (stock == null || open.isEmpty()) {
            return;
        }
        double[] there = leastAfterACall(stock);
        double[] spilled = solved.values(spill);
        double[] taken = takenByACall(draws, filling);
        double noise = 10 * solved.negligiblePower();
        for (Draw draw : open) {
            double[] held = solved.values(withoutDuration(draw));
            double hours = solved.hoursWhen(step -> held[step] > noise
                    && (taken[step] - there[step]) / SHORTEST_CALL_HOURS - spilled[step] > noise * draw.rate);
            if (hours > 0) {
                notices.add(String.format(
                        Locale.ROOT,
                        "%d: %s holds %s for 15 minutes, in %,d hours a year. To rule that out, give the reserve a"
                                + " duration.",
                        stage.year(),
                        draw.holder.name(),
                        lack(draw),
                        Math.max(1, Math.round(hours))));
            }
        }
    }

    /** The MWh by which a call leaves the stock below the plan. A store that stops charging loses only what it would keep. */
    private double[] takenByACall(List<Draw> draws, Filling filling) {
        double[] taken = solved.values(
                Expression.sum(draws.stream().map(this::duringACall).toList()));
        double[] flow = solved.values(filling.flow);
        Arrays.setAll(taken, step -> {
            double stopped = Math.min(taken[step] / SHORTEST_CALL_HOURS, flow[step]);
            double planned =
                    Math.min(SHORTEST_CALL_HOURS, stage.timeline().hours().at(step));
            return taken[step] - stopped * (SHORTEST_CALL_HOURS - planned * filling.gain.at(step));
        });
        return taken;
    }

    /** The stock moves as planned during a call, which may come as the step begins or end as the step does. */
    private double[] leastAfterACall(Account.Stock stock) {
        double[] start = solved.values(stock.start());
        double[] end = solved.values(stock.end());
        double[] least = new double[end.length];
        Arrays.setAll(least, step -> {
            double passed =
                    Math.min(1, SHORTEST_CALL_HOURS / stage.timeline().hours().at(step));
            return Math.max(0, Math.min(end[step], start[step] + passed * (end[step] - start[step])));
        });
        return least;
    }

    private Expression withoutDuration(Draw draw) {
        return held(draw, duration -> duration == 0 ? 1 : 0);
    }

    /** The MWh of the stock that the shortest call takes. A reserve with a still shorter duration ends sooner. */
    private Expression duringACall(Draw draw) {
        return held(draw, duration -> duration == 0 ? SHORTEST_CALL_HOURS : Math.min(duration, SHORTEST_CALL_HOURS))
                .times(draw.rate);
    }

    /** The sum of the holder's reserves, each times a weight that depends on its duration in hours. */
    private Expression held(Draw draw, DoubleUnaryOperator weight) {
        return Expression.sum(stage.study.reserves().entrySet().stream()
                .filter(reserve -> reserve.getValue().direction() == draw.direction)
                .map(reserve -> stage.suppliers(Commodity.reserve(reserve.getKey()))
                        .getOrDefault(draw.holder, Expression.ZERO)
                        .times(weight.applyAsDouble(reserve.getValue().hours())))
                .toList());
    }

    private static String lack(Draw draw) {
        if (draw.direction == Reserve.Direction.UP) {
            return draw.holder.kind() == Account.Kind.LOAD_CURTAILMENT
                    ? "upward reserve that it has not the allowance left to deliver"
                    : "upward reserve that it has not the energy to deliver";
        }
        return draw.holder.kind() == Account.Kind.PUMP
                ? "downward reserve that it has not the water to pump"
                : "downward reserve that it has not the room to take";
    }
}
