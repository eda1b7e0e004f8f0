package dev.penstock.tabulation.explanation;

import dev.penstock.formulation.Formulation;
import dev.penstock.formulation.accounts.ColumnRole;
import dev.penstock.formulation.accounts.RowRole;
import dev.penstock.formulation.accounts.SecurityRole;
import dev.penstock.matrix.Block;
import dev.penstock.matrix.Label;
import dev.penstock.matrix.Profile;
import dev.penstock.matrix.Role;
import dev.penstock.matrix.Unit;
import dev.penstock.model.Case;
import dev.penstock.model.Commitment;
import dev.penstock.solve.diagnosis.BalanceTerm;
import dev.penstock.solve.diagnosis.Balances;
import dev.penstock.solve.diagnosis.Breach;
import dev.penstock.solve.diagnosis.Conflict;
import dev.penstock.solve.diagnosis.Firmness;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/** Knows what the formulation's rows stand for: how readily each is blamed, and how its breach reads. */
final class ConflictWording implements Balances {
    /** Limits that a planner may not think of when supply falls short or a policy is missed, with the words for each. */
    private static final Map<Role, String> OBSTACLES = Map.ofEntries(
            Map.entry(RowRole.CO2_CAP, "the co2_cap of the "),
            Map.entry(RowRole.CO2_BUDGET, "the co2_budget of the "),
            Map.entry(RowRole.RENEWABLE_SHARE, "the renewable_share of the "),
            Map.entry(RowRole.ADEQUACY, "the adequacy of the "),
            Map.entry(RowRole.RESERVE_MARGIN, "the reserve margin "),
            Map.entry(RowRole.AT_MOST, "the limit "),
            Map.entry(RowRole.AT_LEAST, "the limit "),
            Map.entry(RowRole.RESERVE, "the reserve "),
            Map.entry(RowRole.INERTIA, "the inertia needed by "),
            Map.entry(RowRole.MAX_YEARLY, "the yearly supply of "),
            Map.entry(RowRole.MAX_DELIVERY, "the delivery limit of "),
            Map.entry(RowRole.MAX_CAPACITY, "the max_capacity of "),
            Map.entry(ColumnRole.ADDED, "the max_capacity of "),
            Map.entry(ColumnRole.BUILT, "the max_build of "),
            Map.entry(ColumnRole.BLOCKS, "the max_build of "),
            Map.entry(RowRole.MIN_CAPACITY, "the min_capacity of "),
            Map.entry(RowRole.RAMP_UP, "the ramp limit of "),
            Map.entry(RowRole.RAMP_DOWN, "the ramp limit of "),
            Map.entry(RowRole.CYCLES, "the cycle limit of "),
            Map.entry(RowRole.LEVEL_TARGET, "the level targets of "),
            Map.entry(RowRole.FINAL_LEVEL, "the final level of "));

    private static final int MOST_OBSTACLES = 6;

    private final Formulation formulation;

    ConflictWording(Formulation formulation) {
        this.formulation = formulation;
    }

    static Firmness firmness(Label label) {
        return switch (label.role().kind()) {
            case BALANCE -> Firmness.BALANCE;
            case POLICY -> Firmness.POLICY;
            case IDENTITY -> Firmness.IDENTITY;
            default -> Firmness.LIMIT;
        };
    }

    @Override
    public Profile demand(Label balance) {
        return formulation.stages().get(balance.period()).demand(balance.owner());
    }

    @Override
    public BalanceTerm term(Label label) {
        if (label.role() == ColumnRole.LOST_LOAD) {
            return BalanceTerm.LOST_LOAD;
        }
        if (label.role() == ColumnRole.CURTAILED
                || formulation.study().loadShifting().containsKey(label.owner())) {
            return BalanceTerm.CURTAILED_LOAD;
        }
        return formulation.study().generators().containsKey(label.owner()) ? BalanceTerm.OUTPUT : BalanceTerm.OTHER;
    }

    List<String> lines(List<Conflict> conflicts) {
        List<String> lines = new ArrayList<>();
        Set<String> remedies = new LinkedHashSet<>();
        for (Conflict conflict : conflicts) {
            List<String> suspects = conflict.fromIntegers() ? committed() : List.of();
            for (Breach breach : conflict.breaches()) {
                for (int sign : new int[] {-1, 1}) {
                    double[] amounts = Arrays.stream(breach.excess())
                            .map(excess -> Math.max(0, sign * excess))
                            .toArray();
                    if (Arrays.stream(amounts).anyMatch(amount -> amount > 0)) {
                        lines.add(line(breach.rows(), sign < 0, amounts));
                        if (suspects.isEmpty()) {
                            remedy(breach.rows().label(), sign < 0).ifPresent(remedies::add);
                        }
                    }
                }
            }
            obstacles(conflict).ifPresent(lines::add);
            if (conflict.fromIntegers()) {
                remedies.add("This comes from whole units or blocks: in fractions the case has a plan.");
            }
            if (!suspects.isEmpty()) {
                remedies.add("Look at the commitment of " + Phrases.list(suspects)
                        + ": a lower min_load, shorter minimum times or smaller units may fit."
                        + " So may storage, a market or a lost_load_cost.");
            }
        }
        lines.addAll(remedies);
        return lines;
    }

    private List<String> committed() {
        Case study = formulation.study();
        if (study.solve().commitment() != Commitment.Mode.INTEGER) {
            return List.of();
        }
        return study.generators().entrySet().stream()
                .filter(plant -> plant.getValue().commitment() != null)
                .map(Map.Entry::getKey)
                .limit(MOST_OBSTACLES)
                .toList();
    }

    /** {@code lacking} is true where the rows' activity is too low. */
    private String line(Block rows, boolean lacking, double[] amounts) {
        Role role = rows.label().role();
        String what = role instanceof RowRole known ? breach(known, lacking) : brokenLimit(role);
        return formulation.stages().get(rows.period()).period().name() + ", "
                + rows.label().owner() + ": " + what + extent(rows, amounts);
    }

    private static String breach(RowRole role, boolean lacking) {
        return switch (role) {
            case BALANCE ->
                lacking ? "demand exceeds what can be supplied" : "output that cannot be turned down exceeds demand";
            case CO2_CAP -> "demand cannot be met within co2_cap; the least emissions exceed it";
            case CO2_BUDGET -> "demand cannot be met within co2_budget; the least emissions exceed it";
            case RESERVE_MARGIN -> "the capacity that can be credited falls short of the reserve margin";
            case RENEWABLE_SHARE -> "demand cannot be met at that renewable_share; other supply exceeds its allowance";
            case ADEQUACY -> "the firm power available falls short of adequacy";
            case AT_MOST -> "the limit cannot be kept; its least sum exceeds at_most";
            case AT_LEAST -> "the limit cannot be kept; its greatest sum falls short of at_least";
            case RESERVE -> "the reserve cannot be held in full";
            case MIN_CAPACITY -> "what may be built falls short of min_capacity";
            case MAX_CAPACITY -> "what must stand exceeds max_capacity";
            case ADDED_SUM ->
                lacking ? "what must stand exceeds max_capacity" : "what may be built falls short of min_capacity";
            case LEVEL_TARGET -> "the level cannot reach its target";
            case FINAL_LEVEL -> "the level cannot end where it began";
            case WATER_BALANCE -> "the water cannot be balanced";
            case MAX_YEARLY -> "the fuel that must be burnt exceeds the yearly supply";
            case MAX_DELIVERY -> "the fuel that must be burnt exceeds what can be delivered";
            default -> brokenLimit(role);
        };
    }

    private static String brokenLimit(Role role) {
        if (role instanceof SecurityRole security) {
            return "its N-1 limit cannot be kept when " + security.outage() + " fails";
        }
        return "its limit on " + role.word().replace('_', ' ') + " cannot be kept";
    }

    private String extent(Block rows, double[] amounts) {
        String most = Phrases.number(Arrays.stream(amounts).max().orElseThrow()) + unit(rows.label());
        if (!rows.isHourly()) {
            return " by " + most;
        }
        int[] steps = IntStream.range(0, amounts.length)
                .filter(position -> amounts[position] > 0)
                .map(rows::step)
                .toArray();
        String first = Phrases.when(formulation, steps[0]);
        double hours = Arrays.stream(steps)
                .mapToDouble(formulation.timeline().hours()::at)
                .sum();
        String span = " in " + Phrases.number(hours) + (hours == 1 ? " hour, " : " hours, ");
        return steps.length == 1 ? span + first + ", by " + most : span + "first " + first + ", by up to " + most;
    }

    private String unit(Label label) {
        if (label.unit() == Unit.COUNT) {
            return " units";
        }
        if (!(label.role() instanceof RowRole role)) {
            return "";
        }
        Case study = formulation.study();
        boolean stores = study.storage().containsKey(label.owner());
        boolean reservoir = study.reservoirs().containsKey(label.owner());
        return switch (role) {
            case CO2_CAP -> " t a year";
            case CO2_BUDGET -> " t";
            case RENEWABLE_SHARE, MAX_YEARLY, CYCLES -> " MWh a year";
            case BALANCE, ADEQUACY, RESERVE_MARGIN, RESERVE, MAX_DELIVERY, RAMP_UP, RAMP_DOWN, MIN_OUTPUT -> " MW";
            case MIN_CAPACITY, MAX_CAPACITY, ADDED_SUM ->
                label.owner().endsWith(".energy") ? " MWh" : reservoir ? "" : " MW";
            case LEVEL_TARGET, FINAL_LEVEL, MAX_LEVEL, LEVEL_BALANCE -> stores ? " MWh" : "";
            default -> "";
        };
    }

    private static Optional<String> remedy(Label label, boolean lacking) {
        if (label.role() != RowRole.BALANCE) {
            return Optional.empty();
        }
        return Optional.of(
                lacking
                        ? "Add capacity, let more be built, or give the zone a lost_load_cost."
                        : "Lower min_output, or add storage or a market that takes the surplus.");
    }

    private Optional<String> obstacles(Conflict conflict) {
        List<String> names = conflict.obstacles().stream()
                .map(Block::label)
                .filter(label -> OBSTACLES.containsKey(label.role()) || label.role() instanceof SecurityRole)
                .map(label -> label.role() instanceof SecurityRole security
                        ? "the N-1 limit of " + label.owner() + " when " + security.outage() + " fails"
                        : OBSTACLES.get(label.role()) + label.owner())
                .distinct()
                .limit(MOST_OBSTACLES)
                .toList();
        return names.isEmpty() ? Optional.empty() : Optional.of("  In the way: " + Phrases.list(names) + ".");
    }
}
