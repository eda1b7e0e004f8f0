package dev.penstock.tabulation;

import dev.penstock.formulation.accounts.Account;
import dev.penstock.formulation.accounts.Commodity;
import dev.penstock.formulation.accounts.Conversion;
import dev.penstock.formulation.accounts.Stage;
import dev.penstock.matrix.Expression;
import dev.penstock.model.HydroMachine;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;

/**
 * A plant counts as firm power even while electricity lifts its water or makes its fuel. These are the notices for the
 * steps in which adequacy would not hold without that.
 */
final class FirmCircling {
    private final SolvedCase solved;
    private final Stage stage;
    private final Map<Account, Expression> firm;
    private final double[] surplus;
    private final List<String> notices = new ArrayList<>();

    private FirmCircling(SolvedCase solved, Stage stage) {
        this.solved = solved;
        this.stage = stage;
        firm = stage.suppliers(Commodity.FIRM_POWER);
        surplus = solved.values(Expression.sum(firm.values()));
    }

    static List<String> notices(SolvedCase solved, Stage stage) {
        FirmCircling circling = new FirmCircling(solved, stage);
        for (Account feeder : stage.accounts()) {
            if (feeder.kind() == Account.Kind.PUMP || feeder.kind() == Account.Kind.LINK) {
                circling.firm.keySet().forEach(plant -> circling.check(feeder, plant));
            }
        }
        return circling.notices;
    }

    private void check(Account feeder, Account plant) {
        if (feeder.kind() == Account.Kind.PUMP && plant.kind() == Account.Kind.TURBINE) {
            if (upper(stage.study.pumps(), feeder).equals(upper(stage.study.turbines(), plant))) {
                check(feeder, "pumps", feeder.intake(), plant);
            }
        } else if (feeder != plant) {
            for (Conversion way : feeder.conversions) {
                if (stage.isElectric(way.from())
                        && !stage.isElectric(way.to())
                        && plant.conversions.stream().anyMatch(own -> own.from().equals(way.to()))) {
                    check(feeder, "makes fuel", way.sent(), plant);
                }
            }
        }
    }

    private void check(Account feeder, String verb, Expression intake, Account plant) {
        double[] taken = solved.values(intake);
        double[] counted = solved.values(Objects.requireNonNull(firm.get(plant)));
        double hours = solved.hoursWhen(
                step -> Math.min(taken[step], counted[step]) > Math.max(0, surplus[step]) + solved.negligiblePower());
        if (hours > 0) {
            notices.add(String.format(
                    Locale.ROOT,
                    "%d: %s %s while %s runs as firm power in %d hours a year, and adequacy would not hold with that"
                            + " intake taken off.",
                    stage.year(),
                    feeder.name(),
                    verb,
                    plant.name(),
                    Math.max(1, Math.round(hours))));
        }
    }

    private static String upper(Map<String, HydroMachine> machines, Account machine) {
        return Objects.requireNonNull(machines.get(machine.name())).upper();
    }
}
