package dev.penstock.stress;

import dev.penstock.formulation.Formulation;
import dev.penstock.machine.Resources;
import dev.penstock.model.Case;
import dev.penstock.model.Fault;
import dev.penstock.model.InvalidCaseException;
import dev.penstock.planning.Hooks;
import dev.penstock.result.Table;
import dev.penstock.solve.Stop;
import dev.penstock.solve.Workers;
import dev.penstock.validation.Validation;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Runs one stage of a fixed plan through a case's futures, with forced outages drawn from a seed. The figures
 * depend only on the case, the stage, the number of samples and the seed.
 */
public final class StressTest {
    private final Case study;
    private final int stage;
    private final long seed;
    private final Hooks hooks;
    private final List<Batch> batches;
    private final List<String> notices;
    private final long memoryNeed;

    public StressTest(Case study, int year, int samples, long seed, Hooks hooks) {
        List<Fault> faults = Validation.check(study);
        if (!faults.isEmpty()) {
            throw new InvalidCaseException(faults);
        }
        this.study = study;
        this.seed = seed;
        Stop stop = Stop.after(
                Objects.requireNonNullElse(study.solve().timeLimit(), Double.POSITIVE_INFINITY), hooks.cancelled());
        this.hooks = hooks.withCancelled(stop::requested);
        stage = study.time().stages().indexOf(year);
        int fewest = fewestSamples(study);
        if (stage < 0 || samples < fewest) {
            throw new IllegalArgumentException(
                    "a stress test needs one of the stages " + study.time().stages() + ", and " + fewest + " samples");
        }
        batches = Batch.of(study.probabilities(), samples);
        Formulation first = Formulation.of(ScarcityCase.of(study.inEachFuture().get(0)));
        requireFixedPlan(first);
        memoryNeed = first.memoryNeed();
        notices = StressCaveats.of(study, first.stages().get(stage));
    }

    /** The fewest samples that give a confidence interval: two in each future. */
    public static int fewestSamples(Case study) {
        return Batch.FEWEST_SAMPLES * Math.max(1, study.futures().size());
    }

    private static void requireFixedPlan(Formulation formulation) {
        formulation.stages().stream()
                .flatMap(own -> own.accounts().stream())
                .flatMap(account -> account.capacities().stream())
                .filter(capacity -> !capacity.isFixed())
                .findFirst()
                .ifPresent(open -> {
                    throw new InvalidCaseException(List.of(new Fault(
                            List.of(),
                            "leaves the capacity of " + open.asset() + " to be chosen, but a stress test takes a"
                                    + " fixed plan. Give one with --fix-capacities.")));
                });
    }

    public int year() {
        return study.time().stages().get(stage);
    }

    public int samples() {
        return batches.stream().mapToInt(Batch::count).sum();
    }

    public long seed() {
        return seed;
    }

    /** What a reader of the figures should know. */
    public List<String> notices() {
        return List.copyOf(notices);
    }

    /** An estimate of the bytes that one thread needs. */
    public long memoryNeed() {
        return memoryNeed;
    }

    /** The pieces of the work, for a caller that keeps what they find or shares them among machines. */
    public List<Batch> batches() {
        return batches;
    }

    /**
     * Runs every sample, and gives {@link #tables}.
     *
     * @throws CancellationException if the planner is cancelled first
     */
    public Map<String, Table> run() {
        Map<Batch, List<Shortfall>> found = new ConcurrentHashMap<>();
        run(batches, found::put);
        if (found.size() < batches.size()) {
            throw new CancellationException("the stress test was cancelled");
        }
        return tables(found);
    }

    /** Runs these batches on the case's threads, until cancelled. {@code done} hears of each, from any thread. */
    public void run(List<Batch> wanted, BiConsumer<Batch, List<Shortfall>> done) {
        Map<Integer, SharedSampler> samplers = new HashMap<>();
        wanted.forEach(batch -> samplers.computeIfAbsent(batch.future(), SharedSampler::new).users++);
        int cores = Resources.cores();
        int threads = Math.min(cores, Objects.requireNonNullElse(study.solve().threads(), cores));
        AtomicInteger next = new AtomicInteger();
        AtomicBoolean ended = new AtomicBoolean();
        try (Workers workers = new Workers(threads)) {
            workers.each(threads, worker -> {
                try {
                    for (int index = next.getAndIncrement(); index < wanted.size(); index = next.getAndIncrement()) {
                        if (ended.get() || hooks.cancelled().getAsBoolean()) {
                            return;
                        }
                        Batch batch = wanted.get(index);
                        FutureSampler sampler = Objects.requireNonNull(samplers.get(batch.future()))
                                .take();
                        done.accept(batch, sampler.run(batch, seed));
                    }
                } catch (CancellationException stopped) {
                    ended.set(true);
                } catch (RuntimeException failure) {
                    ended.set(true);
                    throw failure;
                }
            });
        }
    }

    /** The tables {@code adequacy}, {@code worst_weeks} and {@code samples}, from what every batch has found. */
    public Map<String, Table> tables(Map<Batch, List<Shortfall>> found) {
        List<Shortfall> all = new ArrayList<>();
        for (Batch batch : batches) {
            List<Shortfall> own = found.get(batch);
            if (own == null) {
                throw new NoSuchElementException(batch + " has not been run");
            }
            all.addAll(own);
        }
        return Collections.unmodifiableMap(new StressTables(study, batches, all).tables());
    }

    /** A future's sampler, made by its first batch and let go by its last. */
    private final class SharedSampler {
        private final int future;
        private int users;
        private @Nullable FutureSampler sampler;

        SharedSampler(int future) {
            this.future = future;
        }

        synchronized FutureSampler take() {
            FutureSampler own = sampler;
            if (own == null) {
                String name = study.futures().keySet().stream()
                        .skip(future)
                        .findFirst()
                        .orElse("");
                own = FutureSampler.of(name, study.inEachFuture().get(future), stage, hooks);
            }
            sampler = --users > 0 ? own : null;
            return own;
        }
    }
}
