package dev.penstock.formulation.accounts;

import dev.penstock.horizon.Horizon;
import dev.penstock.horizon.Inputs;
import dev.penstock.horizon.Timeline;
import dev.penstock.matrix.Block;
import dev.penstock.matrix.Expression;
import dev.penstock.matrix.Label;
import dev.penstock.matrix.Period;
import dev.penstock.matrix.ProblemBuilder;
import dev.penstock.matrix.Profile;
import dev.penstock.matrix.Role;
import dev.penstock.matrix.Scope;
import dev.penstock.model.Case;
import dev.penstock.model.Commitment;
import dev.penstock.model.Located;
import dev.penstock.model.Value;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One operating period under formulation, which is a stage as it runs in one future: its inputs, its accounts, and the pools that join them. */
public final class Stage {
    public final Case study;
    public final ProblemBuilder matrix;
    public final Horizon horizon;
    public final Handovers handovers;
    public final List<Corridor> corridors = new ArrayList<>();
    public final List<GridLimit> gridLimits = new ArrayList<>();
    public final List<DeferredRows> deferred = new ArrayList<>();

    /** What the formulation leaves out, and a reader of the result must be told. */
    public final List<String> notices = new ArrayList<>();

    public final List<WashTrade> washes = new ArrayList<>();
    private final Period period;
    private final Inputs inputs;
    private final Map<String, Account> accounts = new LinkedHashMap<>();
    private final Map<Commodity, Map<Account, Expression>> supplies = new HashMap<>();
    private final List<Pool> pools = new ArrayList<>();
    private final Map<String, Profile> demands = new HashMap<>();

    public Stage(
            Case study, Horizon horizon, Period period, Inputs inputs, ProblemBuilder matrix, Handovers handovers) {
        this.study = study;
        this.horizon = horizon;
        this.period = period;
        this.inputs = inputs;
        this.matrix = matrix;
        this.handovers = handovers;
    }

    /** The stage's index, by which capacity is built and money is discounted. */
    public int index() {
        return period.stage();
    }

    public Period period() {
        return period;
    }

    public Label hourly(String owner, Role role) {
        return Label.hourly(owner, role, period.index());
    }

    public Label yearly(String owner, Role role) {
        return Label.yearly(owner, role, period.index());
    }

    public int year() {
        return inputs.year();
    }

    public Inputs inputs() {
        return inputs;
    }

    public Timeline timeline() {
        return inputs.timeline();
    }

    public int steps() {
        return timeline().steps();
    }

    public double objectiveWeight() {
        return horizon.objectiveWeight(index());
    }

    /** What the objective counts of a yearly cost, in a future that is certain. */
    public double objectiveWeight(Cost cost) {
        return (cost.withinHorizon() ? horizon.weight(index()) : 0)
                + (cost.repeats() ? horizon.terminalWeight(index()) : 0);
    }

    public Collection<Account> accounts() {
        return accounts.values();
    }

    public List<Pool> pools() {
        return pools;
    }

    public List<Corridor> corridors() {
        return corridors;
    }

    /** MW that a zone demands in each step. */
    public Profile demand(String zone) {
        return demands.computeIfAbsent(
                zone, name -> inputs.demand(Objects.requireNonNull(study.zones().get(name))));
    }

    public Profile demand(List<String> zones) {
        return zones.stream().map(this::demand).reduce(Profile.ZERO, Profile::plus);
    }

    public boolean isElectric(String zone) {
        return Objects.requireNonNull(study.zones().get(zone)).isElectric();
    }

    public double number(Value value) {
        return inputs.number(value);
    }

    public Profile profile(Value value) {
        return inputs.profile(value);
    }

    /** 1 in the first step and 0 after. */
    public Profile firstStep() {
        return Profile.of(steps(), step -> step == 0 ? 1 : 0);
    }

    /** The yearly total of a rate per hour. */
    public Expression perYear(Expression rate) {
        return rate.times(timeline().weights()).total(steps());
    }

    public double mean(Profile profile) {
        return profile.times(timeline().weights()).sum(steps())
                / timeline().weights().sum(steps());
    }

    /** Whether counts of running units, and either-or choices, are integers. */
    public boolean isInteger() {
        return study.solve().commitment() != Commitment.Mode.RELAXED;
    }

    public boolean commitsUnits() {
        return study.solve().commitment() != Commitment.Mode.NONE;
    }

    public Account open(String name, Account.Kind kind, Located asset) {
        return open(name, kind, asset.technology(), study.zoneOf(asset));
    }

    /** Opens an account, or gives the open one: a zone, a fuel and an asset may share a name. */
    public Account open(String name, Account.Kind kind, @Nullable String technology, String zone) {
        return accounts.computeIfAbsent(kind + " " + name, key -> new Account(this, name, kind, technology, zone));
    }

    void supply(Account account, Commodity commodity, Expression amount) {
        if (!amount.isZero()) {
            suppliers(commodity).merge(account, amount, Expression::plus);
        }
    }

    public Map<Account, Expression> suppliers(Commodity commodity) {
        return supplies.computeIfAbsent(commodity, key -> new LinkedHashMap<>());
    }

    /** Supply equals use. Call it once every account has had its say. */
    public void balance(Label label, Commodity commodity) {
        pool(label, commodity, true, suppliers(commodity));
    }

    /** Supply is at least use. Call it once every account has had its say. */
    public void cover(Label label, Commodity commodity) {
        pool(label, commodity, false, suppliers(commodity));
    }

    /** Shares are rates per hour, which a yearly row totals. */
    public void pool(Label label, Commodity commodity, boolean exact, Map<Account, Expression> rates) {
        Map<Account, Expression> shares = new LinkedHashMap<>(rates);
        if (label.scope() == Scope.YEARLY) {
            shares.replaceAll((account, rate) -> perYear(rate));
        }
        Expression surplus = Expression.sum(shares.values());
        Block rows =
                exact ? matrix.equal(label, surplus, Expression.ZERO) : matrix.atMost(label, Expression.ZERO, surplus);
        pools.add(new Pool(commodity, rows, exact, shares));
    }

    /** The even rate per hour that totals {@code amount} in a year. */
    public Expression spreadOverYear(double amount) {
        return Expression.of(amount / timeline().weights().sum(steps()));
    }
}
