package dev.penstock.tabulation.explanation;

import dev.penstock.formulation.Formulation;
import dev.penstock.formulation.accounts.ColumnRole;
import dev.penstock.formulation.accounts.RowRole;
import dev.penstock.formulation.accounts.SecurityRole;
import dev.penstock.formulation.accounts.Stage;
import dev.penstock.matrix.Block;
import dev.penstock.matrix.Label;
import dev.penstock.matrix.Problem;
import dev.penstock.matrix.Profile;
import dev.penstock.matrix.Role;
import dev.penstock.matrix.Scope;
import dev.penstock.matrix.SolutionCheck;
import dev.penstock.model.Case;
import dev.penstock.model.Commitment;
import dev.penstock.model.Limit;
import dev.penstock.model.Storage;
import dev.penstock.solve.diagnosis.BalanceTerm;
import dev.penstock.solve.diagnosis.Balances;
import dev.penstock.solve.diagnosis.Breach;
import dev.penstock.solve.diagnosis.Conflict;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Knows what the formulation's rows stand for: how the breach of each reads, and what is in its way. */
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
            Map.entry(RowRole.FIRM_DELIVERY, "the delivery limit of "),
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

    private final Problem problem;

    ConflictWording(Formulation formulation, Problem problem) {
        this.formulation = formulation;
        this.problem = problem;
    }

    @Override
    public Profile demand(Label balance) {
        return stage(balance).demand(balance.owner());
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
                        if (sign > 0 && isNegativeDemand(breach.rows(), amounts)) {
                            remedies.add(
                                    "The demand of " + breach.rows().label().owner()
                                            + " is below zero there, which is such"
                                            + " output. Correct its series or its spread, or add storage or a market that takes it.");
                        } else if (suspects.isEmpty()) {
                            remedy(breach.rows().label(), sign < 0).ifPresent(remedies::add);
                        }
                    }
                }
            }
            obstacles(conflict).ifPresent(lines::add);
            stoppedBySecants(conflict).ifPresent(remedies::add);
            if (conflict.fromIntegers()) {
                remedies.add("This comes from " + wholeChoices() + ": in fractions the case has a plan.");
            } else if (problem.hasIntegers()) {
                remedies.add("The amounts are for fractions. With " + wholeChoices() + " they may be larger.");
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

    private boolean isNegativeDemand(Block rows, double[] surplus) {
        if (rows.label().role() != RowRole.BALANCE) {
            return false;
        }
        Profile demand = demand(rows.label());
        return IntStream.range(0, surplus.length)
                .allMatch(place -> surplus[place] == 0 || demand.at(rows.step(place)) < 0);
    }

    /** Secants reach the most that a line may lose before its flow reaches the capacity, and stop it there. */
    private Optional<String> stoppedBySecants(Conflict conflict) {
        List<Label> binding = conflict.obstacles().stream().map(Block::label).toList();
        List<String> stopped = binding.stream()
                .filter(label -> label.role() == ColumnRole.LOSS && binding.contains(label.as(RowRole.LOSS_CURVE)))
                .filter(label -> stage(label).study.grid().lossTangents() == null)
                .map(Label::owner)
                .distinct()
                .limit(MOST_OBSTACLES)
                .toList();
        return stopped.isEmpty()
                ? Optional.empty()
                : Optional.of("The secants of the loss curve stop " + Phrases.list(stopped)
                        + " below the limit. Lower grid.loss_tolerance, or set grid.loss_tangents.");
    }

    private String wholeChoices() {
        return problem.layout().columns().stream()
                .filter(block -> Arrays.binarySearch(problem.integers(), block.offset()) >= 0)
                .map(block -> wholeChoice(block.label().role()))
                .distinct()
                .collect(Collectors.joining(" or "));
    }

    private static String wholeChoice(Role role) {
        if (Stream.of(ColumnRole.SEGMENT_FULL, ColumnRole.FILLED)
                .anyMatch(own -> role.word().startsWith(own.word()))) {
            return "an exact curve";
        }
        return role.word().startsWith(ColumnRole.MODE.word())
                ? "stores that may not charge and discharge at once"
                : "whole units or blocks";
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
        String what = role instanceof RowRole known ? breach(rows.label(), known, lacking) : brokenLimit(role);
        if (lacking && lacksMoreThanDemand(rows, amounts)) {
            what = "demand and what links, lines or stores must take exceed what can be supplied";
        }
        return when(rows.label()) + ", " + rows.label().owner() + ": " + what + extent(rows, amounts);
    }

    private boolean lacksMoreThanDemand(Block rows, double[] amounts) {
        if (rows.label().role() != RowRole.BALANCE) {
            return false;
        }
        Profile demand = demand(rows.label());
        return IntStream.range(0, amounts.length)
                .anyMatch(
                        step -> amounts[step] > Math.max(0, demand.at(step)) + SolutionCheck.TOLERANCE * rows.scale());
    }

    private String when(Label rows) {
        Stage stage = stage(rows);
        String year = Integer.toString(stage.year());
        String period = rows.scope() == Scope.PLANNING ? year : stage.period().name();
        return isSummed(rows) && formulation.horizon().stages() > 1
                ? "Over the stages" + period.substring(year.length())
                : period;
    }

    private boolean isSummed(Label rows) {
        Limit limit = formulation.study().limits().get(rows.owner());
        boolean ofLimit = rows.role() == RowRole.AT_MOST || rows.role() == RowRole.AT_LEAST;
        return rows.role() == RowRole.CO2_BUDGET || (ofLimit && limit != null && limit.summed());
    }

    private Stage stage(Label label) {
        return formulation.stages().get(label.period());
    }

    private String breach(Label label, RowRole role, boolean lacking) {
        return switch (role) {
            case BALANCE ->
                lacking ? "demand exceeds what can be supplied" : "output that cannot be turned down exceeds demand";
            case CO2_CAP -> "demand cannot be met within co2_cap; the least emissions exceed it";
            case CO2_BUDGET -> "demand cannot be met within co2_budget; the least emissions exceed it";
            case RESERVE_MARGIN -> "the capacity that can be credited falls short of the reserve margin";
            case RENEWABLE_SHARE -> "demand cannot be met at that renewable_share; other supply exceeds its allowance";
            case ADEQUACY -> "the firm power available falls short of adequacy";
            case AT_MOST, AT_LEAST ->
                role == RowRole.AT_LEAST || (!lacking && isEquation(label))
                        ? "the limit cannot be kept; its greatest sum falls short of at_least"
                        : "the limit cannot be kept; its least sum exceeds at_most";
            case RESERVE -> "the reserve cannot be held in full";
            case CALLED -> "the part of the reserve that is called cannot be held in full";
            case LEVEL_BALANCE ->
                lacking ? "the level cannot come down to its highest" : "the level cannot be kept up to its lowest";
            case MIN_CAPACITY -> "what may be built falls short of min_capacity";
            case MAX_CAPACITY -> "what must stand exceeds max_capacity";
            case ADDED_SUM ->
                lacking ? "what must stand exceeds max_capacity" : "what may be built falls short of min_capacity";
            case LEVEL_TARGET -> "the level cannot reach its target";
            case FINAL_LEVEL ->
                carriesOver(label)
                        ? "carry_over cannot join its last level to the next stage's first"
                        : "the level cannot end where it began";
            case WATER_BALANCE -> "the water cannot be balanced";
            case LOOP -> "Kirchhoff's voltage law cannot hold round its loop; the flows miss it";
            case MAX_YEARLY -> "the fuel that must be burnt exceeds the yearly supply";
            case MAX_DELIVERY -> "the fuel that must be burnt exceeds what can be delivered";
            default -> brokenLimit(role);
        };
    }

    /** A limit that holds both ways is one such row, whose activity is what the sum leaves of it. */
    private boolean isEquation(Label rows) {
        return stage(rows).pools().stream()
                .anyMatch(pool -> pool.exact() && pool.rows().label().equals(rows));
    }

    private boolean carriesOver(Label level) {
        Storage store = stage(level).study.storage().get(level.owner());
        return store != null && store.carryOver();
    }

    private static String brokenLimit(Role role) {
        if (role instanceof SecurityRole security) {
            return "its N-1 limit cannot be kept when " + security.outage() + " fails";
        }
        if (RowMeaning.isAngle(role)) {
            return "its max_angle cannot be kept";
        }
        return "its limit on " + role.word().replace('_', ' ') + " cannot be kept";
    }

    private String extent(Block rows, double[] amounts) {
        String most = RowMeaning.amount(
                stage(rows.label()).study,
                rows.label(),
                Arrays.stream(amounts).max().orElseThrow());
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
        List<String> names = Stream.concat(
                        others(conflict, conflict.obstacles()).map(this::obstacle),
                        others(conflict, conflict.floors()).map(this::floor))
                .flatMap(Optional::stream)
                .distinct()
                .limit(MOST_OBSTACLES)
                .toList();
        return names.isEmpty() ? Optional.empty() : Optional.of("  In the way: " + Phrases.list(names) + ".");
    }

    /** A capacity's own bound is the limit that its breach names, and so not in the way of it. */
    private static Stream<Label> others(Conflict conflict, List<Block> blocks) {
        return blocks.stream()
                .map(Block::label)
                .filter(label -> label.role() != ColumnRole.ADDED
                        || conflict.breaches().stream()
                                .noneMatch(breach -> breach.rows().label().equals(label.as(RowRole.ADDED_SUM))));
    }

    private Optional<String> floor(Label column) {
        if (isDecided(column)) {
            return Optional.of(decided(column) + column.owner());
        }
        return column.role() == ColumnRole.ADDED
                ? Optional.of("the min_capacity of " + column.owner())
                : Optional.empty();
    }

    private String decided(Label column) {
        return "what " + stage(column).year() + " decided for ";
    }

    private Optional<String> obstacle(Label label) {
        if (label.role() instanceof SecurityRole security) {
            return Optional.of("the N-1 limit of " + label.owner() + " when " + security.outage() + " fails");
        }
        return Optional.ofNullable(OBSTACLES.get(label.role()))
                .map(words -> isDecided(label) ? decided(label) : words)
                .map(words -> words + label.owner());
    }

    /** Under limited foresight, the bounds of an earlier stage's columns are its decisions and no limits of the case. */
    private boolean isDecided(Label label) {
        Integer seen = formulation.study().time().foresight();
        return seen != null
                && label.role() instanceof ColumnRole
                && stage(label).index() < formulation.horizon().stages() - seen;
    }
}
