package dev.penstock.validation;

import dev.penstock.horizon.Inputs;
import dev.penstock.model.Case;
import dev.penstock.model.Link;
import dev.penstock.model.Located;
import dev.penstock.model.ReserveMargin;
import dev.penstock.model.Sized;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Each credit of a reserve margin must reach an asset that can serve its zones. */
final class ReserveMarginRules {
    private ReserveMarginRules() {}

    static void check(Case study, List<Inputs> stages, Place root) {
        study.policy().reserveMargins().forEach((name, margin) -> {
            Place place = root.at("policy", "reserve_margins", name);
            SystemRules.onStages(study, margin.margin(), place.at("margin"));
            place.refuseIf(
                    margin.credits().isEmpty(),
                    "credits",
                    "is missing. Give the share that counts of each asset or technology.");
            Map<String, Sized> serving = serving(study, stages, margin);
            margin.credits().keySet().forEach(key -> credit(key, serving, stages, place.at("credits")));
        });
    }

    private static void credit(String key, Map<String, Sized> serving, List<Inputs> stages, Place credits) {
        List<Sized> credited = serving.entrySet().stream()
                .filter(asset -> key.equals(asset.getKey()) || isOfTechnology(asset.getValue(), key))
                .map(Map.Entry::getValue)
                .toList();
        credits.refuseIf(
                credited.isEmpty(),
                key,
                "is no asset or technology with a capacity in these zones, nor a link into them. Correct the name.");
        credits.refuseIf(
                credited.stream()
                        .anyMatch(asset ->
                                stages.stream().anyMatch(stage -> Double.isInfinite(asset.existing(stage.year())))),
                key,
                "has an unlimited capacity, so the margin could never bind. Give it a size.");
    }

    private static boolean isOfTechnology(Sized asset, String technology) {
        return technology.equals(asset instanceof Link link ? link.technology() : ((Located) asset).technology());
    }

    private static Map<String, Sized> serving(Case study, List<Inputs> stages, ReserveMargin margin) {
        List<String> zones = margin.zones().isEmpty() ? study.electricZones() : margin.zones();
        Map<String, Sized> serving = new LinkedHashMap<>();
        AssetSections.of(study)
                .values()
                .forEach(section -> section.forEach((name, entry) -> {
                    boolean within = entry instanceof Located located && zones.contains(study.zoneOf(located));
                    boolean into = entry instanceof Link link
                            && (outlets(link, stages).anyMatch(to -> enters(link.from(), to, zones, margin))
                                    || (!study.isOneWay(link) && enters(link.to(), link.from(), zones, margin)));
                    if ((within || into)
                            && entry instanceof Sized asset
                            && !study.pumps().containsKey(name)) {
                        serving.put(name, asset);
                    }
                }));
        return serving;
    }

    /** The zones to which a forward flow gives something. */
    private static Stream<String> outlets(Link link, List<Inputs> stages) {
        return Stream.concat(
                Stream.of(link.to()),
                link.byproducts().entrySet().stream()
                        .filter(zone -> stages.stream()
                                .anyMatch(
                                        stage -> stage.profile(zone.getValue()).max() > 0))
                        .map(Map.Entry::getKey));
    }

    private static boolean enters(String from, String to, List<String> zones, ReserveMargin margin) {
        return zones.contains(to) && (margin.eachZone() || !zones.contains(from));
    }
}
