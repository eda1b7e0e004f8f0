package dev.penstock.io.audit;

import dev.penstock.io.audit.Subject.Unit;
import dev.penstock.model.Line;
import dev.penstock.model.Security;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;

/** Each line keeps within its capacity, and the flows are those that one set of voltage angles would drive. */
final class LineChecks {
    /** @param fall the fall in angle from {@code line.from} to {@code line.to}, by the line's flow and phase shift */
    private record Branch(Books books, Line line, Amount fall) {}

    /** A zone's angle against the root of its island, and the largest reactance on the way there. */
    private record Angle(Amount value, double reactance) {}

    private LineChecks() {}

    static void check(AuditedPeriod period) {
        Map<String, List<Branch>> ends = new LinkedHashMap<>();
        Security security = period.study.grid().security();
        List<SecurityChecks.Circuit> circuits = new ArrayList<>();
        period.study.lines().forEach((name, line) -> {
            Books books = period.open(name, Books.Kind.LINE, line.technology(), "");
            ReportedCapacity capacity = ReportedCapacity.check(period, books, line);
            Amount flow = period.read("flows", name);
            Amount usable = capacity.installed().times(period.of(line.availability()));
            Amount loss = LossChecks.check(
                    period, books, line, capacity, flow.positive().max(flow.negative()));
            Amount most = usable.minus(loss);
            books.rules.atMost("its flow", flow.positive().max(flow.negative()), "its limit", most, Unit.MW);
            books.net = flow;
            Amount sent = flow.plus(loss.times(0.5));
            Amount arrived = flow.minus(loss.times(0.5));
            books.intake = sent.positive().plus(arrived.negative());
            books.output = arrived.positive().plus(sent.negative());
            books.feed(line.from(), sent.times(-1));
            books.feed(line.to(), arrived);
            books.arrivals.putAll(Map.of(line.from(), sent.negative(), line.to(), arrived.positive()));
            LinkChecks.checkYear(period, books, line.from(), line.to(), most, most);
            if (capacity.possible()) {
                Amount shift = period.of(line.phaseShift())
                        .widened(0, line.phaseRange())
                        .map(Math::toRadians);
                Branch branch =
                        new Branch(books, line, flow.times(line.reactance()).plus(shift));
                checkAngle(period, branch);
                if (security != null) {
                    Amount gross = usable.times(security.emergencyRating());
                    circuits.add(new SecurityChecks.Circuit(books, line, gross, gross.minus(loss)));
                }
                ends.computeIfAbsent(line.from(), zone -> new ArrayList<>()).add(branch);
                ends.computeIfAbsent(line.to(), zone -> new ArrayList<>()).add(branch);
            }
        });
        checkLoops(ends);
        if (security != null) {
            SecurityChecks.check(period, security, circuits);
        }
    }

    private static void checkAngle(AuditedPeriod period, Branch branch) {
        Double most = branch.line.maxAngle();
        if (most != null) {
            Amount degrees = branch.fall.positive().max(branch.fall.negative()).map(Math::toDegrees);
            branch.books.rules.atMost("the angle across it", degrees, "max_angle", Amount.of(most), Unit.NUMBER);
            double reactance = branch.line.reactance() == 0 ? 1 : Math.abs(branch.line.reactance());
            Amount room = Amount.of(most).minus(degrees).times(Math.toRadians(1) / reactance);
            Presence atLimit = Presence.of(period, room).not(period.steps.count);
            if (branch.line.phaseRange() != 0) {
                // No table gives the shifter's setting.
                atLimit.sure().clear();
            }
            branch.books.congested.add(atLimit);
            branch.books.atGridLimit.add(atLimit);
        }
    }

    /** Spreads the angles along a tree. Every other line closes a loop, and must fit the angles at its ends. */
    private static void checkLoops(Map<String, List<Branch>> ends) {
        Map<String, Angle> angles = new HashMap<>();
        Set<String> done = new HashSet<>();
        for (String root : ends.keySet()) {
            if (angles.putIfAbsent(root, new Angle(Amount.ZERO, 0)) != null) {
                continue;
            }
            // Phase shifters come last, since the tables do not give their setting.
            Deque<Branch> waiting = new ArrayDeque<>(ends.getOrDefault(root, List.of()));
            while (!waiting.isEmpty()) {
                Branch branch = waiting.stream()
                        .filter(each -> each.line.phaseRange() == 0)
                        .findFirst()
                        .orElse(waiting.getFirst());
                waiting.remove(branch);
                if (done.add(branch.books.name)) {
                    join(branch, angles).ifPresent(reached -> waiting.addAll(ends.getOrDefault(reached, List.of())));
                }
            }
        }
    }

    /** Returns the zone that the branch is the first to reach, if there is one. */
    private static Optional<String> join(Branch branch, Map<String, Angle> angles) {
        Line line = branch.line;
        Angle from = angles.get(line.from());
        Angle to = angles.get(line.to());
        double own = Math.abs(line.reactance());
        if (from == null || to == null) {
            Angle known = Objects.requireNonNull(from == null ? to : from);
            String reached = from == null ? line.from() : line.to();
            angles.put(
                    reached,
                    new Angle(
                            known.value.plus(branch.fall.times(from == null ? 1 : -1)),
                            Math.max(own, known.reactance)));
            return Optional.of(reached);
        }
        double largest = Math.max(own, Math.max(from.reactance, to.reactance));
        Amount round = branch.fall.minus(from.value.minus(to.value)).times(largest == 0 ? 1 : 1 / largest);
        // A loop is held to a share of its flows, as any other rule is.
        Amount flow = branch.books.net;
        branch.books.rules.equal(
                "its flow",
                flow,
                "what Kirchhoff's voltage law gives round its loop",
                Amount.of(round.length(), flow::at).minus(round),
                Unit.MW);
        return Optional.empty();
    }
}
