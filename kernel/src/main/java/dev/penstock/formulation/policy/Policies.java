package dev.penstock.formulation.policy;

import dev.penstock.formulation.accounts.Account;
import dev.penstock.formulation.accounts.Commodity;
import dev.penstock.formulation.accounts.Conversion;
import dev.penstock.formulation.accounts.Cost;
import dev.penstock.formulation.accounts.RowRole;
import dev.penstock.formulation.accounts.Stage;
import dev.penstock.matrix.Expression;
import dev.penstock.matrix.Profile;
import dev.penstock.model.Policy;
import dev.penstock.model.Value;
import java.util.Map;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/**
 * The system's targets.
 *
 * <pre>
 * Σ emissions ≤ co2_cap                                                          (a year)
 * Σ non-renewable supply ≤ (1 - renewable_share) × Σ (demand - curtailed load)   (a year)
 * </pre>
 *
 * The renewable share limits the other supply rather than asking for renewable output, so burning energy in a lossy
 * store does nothing to meet it.
 */
public final class Policies {
    private Policies() {}

    /** A target's value in the stage; empty before the first year that it names. */
    private static OptionalDouble target(Stage stage, @Nullable Value value) {
        return value == null || value.in(stage.year()) == null
                ? OptionalDouble.empty()
                : OptionalDouble.of(stage.number(value));
    }

    /** Books emissions of so many tonnes per MWh; returns their price per MWh. */
    public static Profile emit(Stage stage, Account account, Expression produced, Profile tonnes) {
        Profile price =
                tonnes.times(target(stage, stage.study.policy().co2Price()).orElse(0));
        Expression emitted = produced.times(tonnes);
        account.emissions = account.emissions.plus(emitted);
        account.use(Commodity.CO2_ALLOWANCE, emitted);
        account.pay(Cost.Kind.CO2, produced, price);
        return price;
    }

    /** Whether a cap or a budget gives emissions a price of its own in this stage. */
    public static boolean capsEmissions(Stage stage) {
        return stage.study.policy().co2Budget() != null
                || Double.isFinite(target(stage, stage.study.policy().co2Cap()).orElse(Double.POSITIVE_INFINITY));
    }

    /** Counts the supply of an asset against the renewable share, if it stands in an electricity zone. */
    public static void countSupply(Stage stage, Account account, Expression produced, double renewableShare) {
        if (stage.isElectric(account.zone())) {
            account.use(Commodity.NON_RENEWABLE_ALLOWANCE, produced.times(1 - renewableShare));
        }
    }

    /** The electricity that each MWh sent makes from other carriers, beyond what it takes. Taking it earns nothing. */
    public static Profile electricYield(Stage stage, Conversion way) {
        return netElectricYield(stage, way).map(each -> Math.max(0, each));
    }

    /** The same, but negative where it takes more than it makes. */
    public static Profile netElectricYield(Stage stage, Conversion way) {
        if (way.yields().keySet().stream().allMatch(stage::isElectric)) {
            return Profile.ZERO;
        }
        return way.yields().entrySet().stream()
                .filter(zone -> stage.isElectric(zone.getKey()))
                .map(Map.Entry::getValue)
                .reduce(Profile.ZERO, Profile::plus);
    }

    /** The share of electricity demand that may be met by supply that is not renewable. */
    public static double nonRenewableShare(Stage stage) {
        return 1 - target(stage, stage.study.policy().renewableShare()).orElse(0);
    }

    public static void require(Stage stage) {
        Policy policy = stage.study.policy();
        double cap = target(stage, policy.co2Cap()).orElse(Double.POSITIVE_INFINITY);
        if (Double.isFinite(cap)) {
            grant(stage, "co2_cap", Commodity.CO2_ALLOWANCE, stage.spreadOverYear(cap));
            stage.cover(stage.yearly("policy", RowRole.CO2_CAP), Commodity.CO2_ALLOWANCE);
        }
        if (target(stage, policy.renewableShare()).isPresent()) {
            Expression allowed =
                    Expression.of(stage.demand(stage.study.electricZones()).times(nonRenewableShare(stage)));
            grant(stage, "renewable_share", Commodity.NON_RENEWABLE_ALLOWANCE, allowed);
            stage.cover(stage.yearly("policy", RowRole.RENEWABLE_SHARE), Commodity.NON_RENEWABLE_ALLOWANCE);
        }
        Adequacy.require(stage);
        ReserveMargins.require(stage);
    }

    /** A target holds its share even when that is zero, since results find the target by it. */
    static void grant(Stage stage, String target, Commodity commodity, Expression amount) {
        stage.suppliers(commodity).put(stage.open("policy." + target, Account.Kind.POLICY, target, ""), amount);
    }
}
