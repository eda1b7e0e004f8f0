package dev.penstock.cases;

import static org.assertj.core.api.Assertions.assertThat;

import dev.penstock.io.casefile.CaseFile;
import dev.penstock.io.casefile.Edit;
import dev.penstock.io.failure.BadInputException;
import dev.penstock.model.Case;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A seeded small case in which every key may meet every other, with costs, prices and emissions of both signs. The
 * edits are listed in {@code mixed-case.txt}. One seed can be written in several ways that must have the same optimum.
 */
public final class MixedCase {
    private static final List<String> LINES = lines();
    private static final int FUTURE_DRAWS = 14;
    private static final Pattern CHOICE = Pattern.compile("\\?\\(((?:[^()]|\\([^()]*\\))*)\\)");
    private static final Pattern DRAW = Pattern.compile("(\\$~|[#~$])\\(([^,]+),([^)]+)\\)");

    private static final Pattern REFERENCE = Pattern.compile("\\b(zone|from|to|upper): (\\w+)");

    private final CaseFile empty = CaseFile.open(Path.of("src/test/resources/dev/penstock/cases/empty.yaml"));
    private final Map<String, Edit> parsed = new HashMap<>();
    private final long seed;
    private String omitted = "(?!)";
    private double money = 1;
    private int parts = 1;
    private boolean integers;
    private boolean futures;

    private SplittableRandom random;
    private int steps;
    private List<String> kept;
    private int seriesCount;

    public MixedCase(long seed) {
        this.seed = seed;
    }

    /** Leaves out the edits in which this pattern is found. */
    public MixedCase without(String pattern) {
        omitted += "|" + pattern;
        return this;
    }

    public MixedCase withIntegers() {
        integers = true;
        return this;
    }

    /** Adds futures, each of which draws some keys again, and at times a risk or limited foresight. */
    public MixedCase withFutures() {
        futures = true;
        return this;
    }

    public MixedCase withMoneyTimes(double factor) {
        money = factor;
        return this;
    }

    /** Writes each hour as so many equal steps. */
    public MixedCase withStepsAnHour(int count) {
        parts = count;
        return this;
    }

    /** Makes the case, with further edits of the same form, which must be accepted. */
    public Case make(String... further) {
        random = new SplittableRandom(seed);
        steps = random.nextInt(3, integers ? 5 : 10);
        List<String> zones = List.of("north", "south", "west").subList(0, random.nextInt(1, integers ? 3 : 4));
        String stages = List.of("[2025]", "[2025, 2028]", "[2025, 2027, 2034]").get(random.nextInt(integers ? 2 : 3));
        kept = new ArrayList<>(List.of(
                "time={stages: " + stages + ", end: 2037" + (parts == 1 ? "" : ", step: " + 60 / parts + "min") + "}",
                "finance.discount_rate=0.06",
                "solve.commitment=" + (integers ? "integer" : random.nextInt(4) == 0 ? "none" : "relaxed")));
        seriesCount = 0;
        List<List<String>> wanted = new ArrayList<>();
        // Only relaxed commitment spares an exact curve its binaries, which are too slow at this size.
        String whole = kept.contains("solve.commitment=none") ? "|\\.block=|exact:" : "|\\.block=";
        Pattern unwanted = Pattern.compile(integers ? omitted : omitted + whole);
        for (String line : LINES) {
            String[] fields = line.split("\\s+", 2);
            for (String zone : line.contains("Z") ? zones : List.of("")) {
                if (random.nextDouble() < Double.parseDouble(fields[0])
                        && !unwanted.matcher(fields[1]).find()) {
                    wanted.add(fill(fields[1].replace("Z", zone)));
                }
            }
        }
        keepAccepted(wanted);
        if (futures) {
            addFutures(zones, unwanted);
        }
        for (String edits : further) {
            kept.addAll(fill(edits));
        }
        return load(kept);
    }

    private void addFutures(List<String> zones, Pattern unwanted) {
        kept.addAll(fill("futures={first: {probability: #(0.1,0.6)}, second: {}}"));
        for (String name : List.of("second", "third").subList(0, integers ? 1 : random.nextInt(1, 3))) {
            Map<String, String> changes = new LinkedHashMap<>();
            for (int tries = 0; tries < FUTURE_DRAWS; tries++) {
                String line = LINES.get(random.nextInt(LINES.size())).split("\\s+", 2)[1];
                if (!unwanted.matcher(line).find()) {
                    tryInFuture(name, changes, fill(line.replace("Z", zones.get(random.nextInt(zones.size())))));
                }
            }
        }
        keepAccepted(Stream.of("risk={tail: #(0.1,0.8), weight: ?(1|#(0.1,0.9))}", "time.foresight=?(1|2)")
                .filter(edit -> random.nextInt(5) < 2)
                .map(this::fill)
                .toList());
    }

    /** Adds the edits to a future's changes, unless a future may not make them. */
    private void tryInFuture(String name, Map<String, String> changes, List<String> edits) {
        if (!namesWhatExists(edits, kept)) {
            return;
        }
        Map<String, String> more = new LinkedHashMap<>(changes);
        List<String> outer = new ArrayList<>();
        for (String edit : edits) {
            if (edit.startsWith("series.")) {
                outer.add(edit);
            } else {
                more.put(edit.split("=", 2)[0], edit.split("=", 2)[1]);
            }
        }
        outer.add(more.entrySet().stream()
                .map(change -> change.getKey() + ": " + change.getValue())
                .collect(Collectors.joining(", ", "futures." + name + "={set: {", "}}")));
        int before = kept.size();
        keepAccepted(List.of(outer));
        if (kept.size() > before) {
            changes.putAll(more);
        }
    }

    /** The edits that make the case last made. */
    public List<String> edits() {
        return List.copyOf(kept);
    }

    /** Tries all at once, and halves them on a refusal. */
    private void keepAccepted(List<List<String>> wanted) {
        List<String> all = new ArrayList<>(kept);
        for (List<String> edits : wanted) {
            if (namesWhatExists(edits, all)) {
                for (String edit : edits) {
                    all.add(edit.replace(
                            "RESERVES",
                            Stream.of("up", "down")
                                    .filter(name -> has(all, "reserves." + name))
                                    .collect(Collectors.joining(", "))));
                }
            }
        }
        try {
            if (all.size() > kept.size()) {
                load(all);
            }
            kept = all;
        } catch (BadInputException refused) {
            assertThat(refused).hasMessageNotContaining("not a known key");
            if (wanted.size() > 1) {
                keepAccepted(wanted.subList(0, wanted.size() / 2));
                keepAccepted(wanted.subList(wanted.size() / 2, wanted.size()));
            }
        }
    }

    /** Setting a key of an absent entry would add that entry. An absent zone only saves a refusal. */
    private static boolean namesWhatExists(List<String> edits, List<String> earlier) {
        String first = edits.stream()
                .filter(edit -> !edit.startsWith("series."))
                .findFirst()
                .orElseThrow();
        String[] path = first.substring(0, first.indexOf('=')).split("\\.", -1);
        List<String> all = Stream.concat(earlier.stream(), edits.stream()).toList();
        return (path.length <= 2 || has(earlier, path[0] + "." + path[1]))
                && edits.stream()
                        .flatMap(edit -> REFERENCE.matcher(edit).results())
                        .allMatch(name ->
                                has(all, (name.group(1).equals("upper") ? "reservoirs." : "zones.") + name.group(2)));
    }

    private static boolean has(List<String> edits, String entry) {
        return edits.stream().anyMatch(edit -> edit.startsWith(entry) && edit.charAt(entry.length()) == '=');
    }

    private Case load(List<String> edits) {
        return empty.load(
                        List.of(),
                        edits.stream()
                                .map(text -> parsed.computeIfAbsent(text, key -> Edit.parse("--set", key)))
                                .toList(),
                        null)
                .model();
    }

    private List<String> fill(String template) {
        List<String> edits = new ArrayList<>();
        String chosen = CHOICE.matcher(template).replaceAll(match -> {
            String[] options = match.group(1).split("\\|", -1);
            return Matcher.quoteReplacement(options[random.nextInt(options.length)]);
        });
        String text = DRAW.matcher(chosen).replaceAll(match -> {
            double factor = match.group(1).contains("$") ? money : 1;
            Supplier<String> draw = () -> Double.toString(factor
                    * Math.rint(1e6
                            * random.nextDouble(Double.parseDouble(match.group(2)), Double.parseDouble(match.group(3))))
                    / 1e6);
            if (!match.group(1).contains("~")) {
                return draw.get();
            }
            String name = "s" + seriesCount++;
            List<String> values = Stream.generate(draw)
                    .limit(steps)
                    .flatMap(value -> Collections.nCopies(parts, value).stream())
                    .toList();
            edits.add("series." + name + "={values: " + values + ", step: " + 60 / parts + "min}");
            return name;
        });
        edits.addAll(List.of(text.split(" & ")));
        return edits;
    }

    private static List<String> lines() {
        try (InputStream in = MixedCase.class.getResourceAsStream("mixed-case.txt")) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .filter(line -> !line.isBlank() && !line.startsWith("#"))
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
