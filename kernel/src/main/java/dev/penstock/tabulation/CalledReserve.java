package dev.penstock.tabulation;

import dev.penstock.formulation.accounts.Account;
import dev.penstock.formulation.accounts.Commodity;
import dev.penstock.formulation.accounts.Stage;
import dev.penstock.formulation.policy.Reserves;
import dev.penstock.matrix.Expression;
import dev.penstock.model.Reserve;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;

/** Where more, or much less, of a reserve is called than its activation times its need. */
final class CalledReserve {
    /** Leaving this share of the need uncalled is worth a word. */
    private static final double UNCALLED = 0.2;

    private final SolvedCase solved;
    private final Stage stage;
    private final String name;
    private final Reserve reserve;
    private final double[] floor;
    private final double[] needed;
    private final double[] held;

    /** The MW of those holders to whom a call makes a difference. */
    private final double[] affected;

    private CalledReserve(SolvedCase solved, Stage stage, Account account, Reserve reserve) {
        this.solved = solved;
        this.stage = stage;
        this.name = account.name();
        this.reserve = reserve;
        Account.Reading need = reading(account, "needed");
        floor = need.floor().toArray(stage.steps());
        needed = solved.values(need.values());
        Arrays.setAll(needed, step -> Math.max(floor[step], needed[step]));
        held = solved.values(reading(account, "held").values());
        affected = solved.values(Expression.sum(stage.suppliers(Commodity.reserve(name)).entrySet().stream()
                .filter(share -> share.getKey() != account && isAffected(share.getKey()))
                .map(share -> share.getValue())
                .toList()));
    }

    static List<String> notices(SolvedCase solved, Stage stage) {
        List<String> notices = new ArrayList<>();
        for (Account account : stage.accounts()) {
            if (account.kind() == Account.Kind.RESERVE) {
                Reserve reserve = Objects.requireNonNull(stage.study.reserves().get(account.name()));
                if (reserve.surplus() || reserve.inertia() != null) {
                    CalledReserve called = new CalledReserve(solved, stage, account, reserve);
                    (Reserves.callsOnlyItsFloor(stage, reserve) ? called.standby() : called.surplus())
                            .ifPresent(notices::add);
                }
            }
        }
        return notices;
    }

    private static Account.Reading reading(Account reserve, String quantity) {
        return reserve.readings().stream()
                .filter(reading -> reading.column().equals(reserve.name() + "." + quantity))
                .findAny()
                .orElseThrow();
    }

    /** A generator gets no refund for a downward call, and gains from an upward one only if it is paid to run. */
    private boolean isAffected(Account holder) {
        if (holder.kind() != Account.Kind.GENERATOR) {
            return true;
        }
        return reserve.direction() == Reserve.Direction.UP
                && (holder.offers().stream().anyMatch(offer -> offer.price().any(price -> price < 0))
                        || solved.perYear(holder.emissions()) < 0);
    }

    private Optional<String> surplus() {
        String effect = reserve.direction() == Reserve.Direction.DOWN
                ? "brings %,.0f MWh a year from nowhere"
                : "sends %,.0f MWh a year to nowhere";
        String remedy = reserve.surplus() ? "set its surplus: false" : "remove its inertia rule or its activation";
        return notice(
                called(step -> Math.min(held[step] - needed[step], affected[step])),
                "holds more than it needs, and calling the surplus " + effect + ". To rule that out, " + remedy + ".");
    }

    private Optional<String> standby() {
        double energy = called(step -> Math.min(needed[step] - floor[step], affected[step]));
        return energy < UNCALLED * called(step -> needed[step])
                ? Optional.empty()
                : notice(
                        energy,
                        "is called only up to its floor, not for what its inertia rule adds. Its holders so miss up to"
                                + " %,.0f MWh a year, which can raise the cost. To rule that out, give that need as fixed.");
    }

    /** MWh a year, of so many MW held. */
    private double called(IntToDoubleFunction power) {
        double[] values = new double[stage.steps()];
        Arrays.setAll(values, step -> Math.max(0, power.applyAsDouble(step)));
        return solved.perYear(values) * stage.number(reserve.activation());
    }

    private Optional<String> notice(double energy, String wording) {
        return energy <= solved.negligiblePower() * solved.hoursWhen(step -> true)
                ? Optional.empty()
                : Optional.of(
                        stage.year() + ": the reserve " + name + " " + String.format(Locale.ROOT, wording, energy));
    }
}
