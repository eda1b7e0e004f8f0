package dev.penstock.tabulation;

import dev.penstock.formulation.accounts.Account;
import dev.penstock.formulation.accounts.Commodity;
import dev.penstock.formulation.accounts.Stage;
import dev.penstock.matrix.Expression;
import dev.penstock.matrix.Profile;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/**
 * A fuel's yearly limit does not bound firm power, since a margin is seldom called on all year. These are the notices for
 * the fuels that would run out if it were.
 */
final class FirmFuel {
    /** Its firm MW, and the MWh of fuel for each MWh of them. */
    private record Plant(double[] firm, Profile heatRate) {}

    private FirmFuel() {}

    static List<String> notices(SolvedCase solved, Stage stage) {
        List<String> notices = new ArrayList<>();
        stage.study.fuels().forEach((name, fuel) -> {
            double most = stage.number(fuel.maxYearly());
            double needed = Double.isFinite(most) ? needed(solved, stage, name) : 0;
            if (needed > most + 10 * solved.negligiblePower() * solved.hoursWhen(step -> true)) {
                notices.add(String.format(
                        Locale.ROOT,
                        "%d: the firm power that adequacy needs would burn %,.0f MWh of %s a year, but its max_yearly"
                                + " is %,.0f. Only max_delivery limits firm power.",
                        stage.year(),
                        needed,
                        name,
                        most));
            }
        });
        return notices;
    }

    /** MWh a year, if all other firm power goes first, and then the fuel's most efficient plants. */
    private static double needed(SolvedCase solved, Stage stage, String fuel) {
        Map<Account, Expression> firm = stage.suppliers(Commodity.FIRM_POWER);
        List<Plant> plants = new ArrayList<>();
        FuelContent content = new FuelContent(stage, fuel);
        firm.forEach((account, power) -> {
            Profile heatRate = content.ofElectricity(account);
            if (!heatRate.isZero()) {
                plants.add(new Plant(solved.values(power), heatRate));
            }
        });
        double[] surplus = solved.values(Expression.sum(firm.values()));
        return solved.perYear(Profile.of(surplus.length, step -> burnt(plants, step, Math.max(0, surplus[step])))
                .toArray(surplus.length));
    }

    private static double burnt(List<Plant> plants, int step, double surplus) {
        plants.sort(Comparator.comparingDouble(plant -> -plant.heatRate.at(step)));
        double burnt = 0;
        double left = surplus;
        for (Plant plant : plants) {
            double idle = Math.min(left, plant.firm[step]);
            burnt += (plant.firm[step] - idle) * plant.heatRate.at(step);
            left -= idle;
        }
        return burnt;
    }
}
