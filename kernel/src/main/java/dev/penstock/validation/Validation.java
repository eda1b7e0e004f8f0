package dev.penstock.validation;

import dev.penstock.horizon.Inputs;
import dev.penstock.model.Case;
import dev.penstock.model.Fault;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Runs every check. A rule that relates keys sees only entries whose own keys are sound, so no fault begets another. */
public final class Validation {
    /** Rules about one entry of a section, in one stage. */
    interface Rule<T> {
        void check(T entry, Inputs stage, Place place);
    }

    private final Case study;
    private final Place root = new Place();
    private List<Inputs> stages = List.of();

    private Validation(Case study) {
        this.study = study;
    }

    public static List<Fault> check(Case study) {
        return new Validation(study).run();
    }

    private List<Fault> run() {
        KeyCheck.check(study, root);
        NameRules.check(study, root);
        if (root.at("time").isSound()) {
            TimeRules.check(study, root);
        }
        if (root.at("time").isSound() && root.at("series").isSound()) {
            stages = Inputs.chronological(study);
            checkEntries();
        }
        if (root.isSound()) {
            SystemRules.check(study, stages, root);
            ChronologyRules.check(study, stages, root);
        }
        return root.faults();
    }

    private void checkEntries() {
        if (NameRules.assets(study).keySet().stream()
                .allMatch(section -> root.at(section).isSound())) {
            each("limits", study.limits(), (limit, stage, place) -> LimitRules.check(study, limit, stage, place));
        }
        each("zones", study.zones(), NetworkRules::zone);
        each("generators", study.generators(), GeneratorRules::check);
        each("storage", study.storage(), StorageRules::storage);
        each("load_shifting", study.loadShifting(), CapacityRules::check);
        each("load_curtailment", study.loadCurtailment(), (contract, stage, place) -> {
            CapacityRules.check(contract, stage, place);
            SystemRules.curtailment(study, contract, place);
        });
        each("reservoirs", study.reservoirs(), StorageRules::levels);
        each("turbines", study.turbines(), CapacityRules::check);
        each("pumps", study.pumps(), CapacityRules::check);
        each("lines", study.lines(), NetworkRules::line);
        if (root.at("zones").isSound()) {
            each("links", study.links(), (link, stage, place) -> NetworkRules.link(study, link, stage, place));
            each("markets", study.markets(), NetworkRules::market);
        }
        if (Stream.of("reservoirs", "turbines", "pumps")
                .allMatch(section -> root.at(section).isSound())) {
            CascadeRules.check(study, stages, root);
        }
    }

    private <T> void each(String section, Map<String, T> entries, Rule<? super T> rule) {
        entries.forEach((name, entry) -> {
            Place place = root.at(section, name);
            if (place.isSound()) {
                stages.forEach(stage -> rule.check(entry, stage, place));
            }
        });
    }
}
