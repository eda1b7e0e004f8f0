package dev.penstock.tabulation.explanation;

import dev.penstock.formulation.accounts.RowRole;
import dev.penstock.formulation.accounts.SecurityRole;
import dev.penstock.formulation.assets.WaterUnits;
import dev.penstock.matrix.Label;
import dev.penstock.matrix.Role;
import dev.penstock.matrix.Unit;
import dev.penstock.model.Case;
import dev.penstock.model.Line;
import dev.penstock.model.Reservoir;
import dev.penstock.solve.diagnosis.Firmness;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** How readily each of the formulation's rows is blamed, and what it counts. */
final class RowMeaning {
    private static final Set<Role> ANGLES = Set.of(RowRole.MAX.of("angle"), RowRole.MIN.of("angle"));

    private static final Set<RowRole> LEVELS = Set.of(RowRole.LEVEL_TARGET, RowRole.FINAL_LEVEL, RowRole.MAX_LEVEL);

    /** These repeat, for adequacy, limits that the real operation has too. */
    private static final Set<Role> CREDITS = Stream.concat(
                    LEVELS.stream().map(role -> role.of("firm")),
                    Stream.of(RowRole.FIRM_WATER, RowRole.FIRM_DELIVERY, RowRole.SPARE_SUPPLY))
            .collect(Collectors.toUnmodifiableSet());

    private RowMeaning() {}

    static Firmness firmness(Label label) {
        Role role = label.role();
        return switch (role.kind()) {
            case BALANCE -> Firmness.BALANCE;
            case POLICY -> Firmness.POLICY;
            case IDENTITY -> Firmness.IDENTITY;
            default -> CREDITS.contains(role) ? Firmness.CREDIT : isStated(role) ? Firmness.LIMIT : Firmness.ABILITY;
        };
    }

    static boolean isAngle(Role role) {
        return ANGLES.contains(role);
    }

    /** Whether a key of the case asks for it, so that a planner can ease it. */
    private static boolean isStated(Role role) {
        return isAngle(role)
                || stem(role)
                        .map(stem -> switch (stem) {
                            case RESERVE, CALLED, MIN_CAPACITY, MAX_CAPACITY, MAX_YEARLY, MAX_DELIVERY -> true;
                            case MIN_OUTPUT, RAMP_UP, RAMP_DOWN, START_RAMP, STOP_RAMP, MIN_UP, MIN_DOWN -> true;
                            case LEVEL_TARGET, FINAL_LEVEL, CYCLES -> true;
                            default -> false;
                        })
                        .orElse(true);
    }

    /** The listed role that this one is, or is for one of several units or products. */
    private static Optional<RowRole> stem(Role role) {
        return Arrays.stream(RowRole.values())
                .filter(listed -> (role.word() + "_").startsWith(listed.word() + "_"))
                .max(Comparator.comparingInt(listed -> listed.word().length()));
    }

    /** In the case's own unit. The matrix counts water in MWh, and an angle in the MW that would make it. */
    static String amount(Case study, Label label, double amount) {
        Line line = study.lines().get(label.owner());
        if (line != null && isAngle(label.role())) {
            double radians = amount * (line.reactance() == 0 ? 1 : Math.abs(line.reactance()));
            return Phrases.number(Math.toDegrees(radians)) + " degrees";
        }
        RowRole stem = stem(label.role()).orElse(null);
        if (stem == null) {
            return Phrases.number(amount) + (label.role() instanceof SecurityRole ? " MW" : "");
        }
        Reservoir reservoir = study.reservoirs().get(label.owner());
        if (reservoir != null && reservoir.measure() == Reservoir.Measure.WATER) {
            WaterUnits units = WaterUnits.of(study, label.owner());
            if (LEVELS.contains(stem)) {
                return Phrases.number(amount / units.mwhPerVolume()) + " hm³";
            }
            if (stem == RowRole.WATER_BALANCE || stem == RowRole.FIRM_WATER) {
                return Phrases.number(amount / units.mwPerFlow()) + " m³/s";
            }
        }
        return Phrases.number(amount) + (label.unit() == Unit.COUNT ? " units" : unit(stem, label.owner()));
    }

    private static String unit(RowRole role, String owner) {
        return switch (role) {
            case AT_MOST, AT_LEAST -> "";
            case CO2_CAP -> " t a year";
            case CO2_BUDGET -> " t";
            case LOOP -> " MW on the line of the largest reactance";
            case RENEWABLE_SHARE, MAX_YEARLY, CYCLES -> " MWh a year";
            case MIN_CAPACITY, MAX_CAPACITY, ADDED_SUM, RETIREMENT -> owner.endsWith(".energy") ? " MWh" : " MW";
            case LEVEL_TARGET, FINAL_LEVEL, MAX_LEVEL, LEVEL_BALANCE, SHIFT_WINDOW -> " MWh";
            case RESERVE_ENERGY, RESERVE_ROOM, DURATION -> " MWh";
            default -> " MW";
        };
    }
}
