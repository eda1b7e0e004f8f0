package dev.penstock.io.pypsa;

import dev.penstock.matrix.Profile;
import dev.penstock.model.Commitment;
import dev.penstock.model.Key.Range;
import dev.penstock.model.Value;
import org.jspecify.annotations.Nullable;

/**
 * What bounds the power of a generator, link or process, as shares of its capacity.
 *
 * @param up most rise in an hour
 * @param down most fall in an hour
 */
record PowerLimits(
        Sizing sizing,
        Band band,
        Profile up,
        Profile down,
        @Nullable Commitment commitment) {
    static PowerLimits of(Translation to, Component asset) {
        asset.refuseIfSet("maintainable", "is set, but a case does not schedule maintenance.");
        Sizing sizing = Sizing.of(to, asset);
        Band band = new Band(asset.profile("p_min_pu", Range.ANY), asset.profile("p_max_pu", Range.ANY));
        if (asset.flag("committable")) {
            Band running = new Band(Profile.ZERO, asset.within("p_max_pu", band.most(), Range.NOT_NEGATIVE));
            return committed(to, asset, sizing, running);
        }
        if (sizing.most() == 0 && !asset.optional("p_set").any(power -> Math.abs(power) > 0)) {
            return new PowerLimits(
                    sizing, new Band(Profile.ZERO, Profile.ONE), Profile.INFINITE, Profile.INFINITE, null);
        }
        if (band.isCrossed()) {
            asset.refuse("p_min_pu", "is above p_max_pu in some snapshot, which a case cannot hold.");
        }
        Profile up = ramp(asset, "ramp_limit_up", "ramp_limit_start_up");
        Profile down = ramp(asset, "ramp_limit_down", "ramp_limit_shut_down");
        refuseRampBeforeBuilt(asset, sizing, up.at(0), down.at(0));
        int total = to.snapshots.total();
        double before = asset.isActive(0) ? asset.number("p_init") : Double.NaN;
        band = band.pinned(asset, "p_set", sizing, 1)
                .narrowed(
                        asset,
                        "p_init",
                        sizing,
                        afterInitial(total, before, -down.at(0), sizing),
                        afterInitial(total, before, up.at(0), sizing));
        double span = band.most().max() + band.least().times(-1).max();
        return new PowerLimits(sizing, band, perHour(to, up, span), perHour(to, down, span), null);
    }

    /** PyPSA ramps from p_init to the first snapshot even where the asset is not yet there, and so gives nothing. */
    private static void refuseRampBeforeBuilt(Component asset, Sizing sizing, double up, double down) {
        double before = asset.number("p_init");
        double least = asset.isExtendable() ? asset.number("p_nom_min") : sizing.nominal();
        if (!asset.isActive(0) && (before > down * least || -before > up * least)) {
            asset.refuse(
                    "p_init",
                    "is set, but the asset is not active in the first period, and PyPSA still makes it ramp from there to 0.");
        }
    }

    private static PowerLimits committed(Translation to, Component asset, Sizing sizing, Band band) {
        Commitment commitment = Switching.of(to, asset, sizing);
        Profile up = ramp(asset, "ramp_limit_up", "ramp_limit_start_up");
        Profile down = ramp(asset, "ramp_limit_down", "ramp_limit_shut_down");
        double span = band.most().max();
        return commitment == null
                ? new PowerLimits(sizing, band, Profile.INFINITE, Profile.INFINITE, null)
                : new PowerLimits(
                        sizing,
                        band,
                        perHour(to, up, span),
                        perHour(to, down, span),
                        Switching.withRamps(to, asset, commitment, up, down));
    }

    /** Per snapshot, and NaN for none. A limit for starting or stopping alone makes PyPSA take the other as 1. */
    static Profile ramp(Component asset, String attribute, String switching) {
        double absent = asset.sets(switching) ? 1 : Double.NaN;
        Profile limit = asset.optional(attribute);
        asset.within(attribute, limit.map(share -> Double.isNaN(share) ? 0 : share), Range.LIMIT);
        return limit.map(share -> Double.isNaN(share) ? absent : Double.isInfinite(share) ? Double.NaN : share);
    }

    private static Profile afterInitial(int total, double before, double change, Sizing sizing) {
        return Double.isNaN(before + change)
                ? Profile.of(Double.NaN)
                : Profile.of(
                        total,
                        at -> at == 0 ? before + change * (sizing.isKnown() ? sizing.nominal() : 0) : Double.NaN);
    }

    /** A series cannot hold infinity, so a snapshot with no limit gets one that spans the whole band. */
    private static Profile perHour(Translation to, Profile limit, double span) {
        if (!limit.any(share -> !Double.isNaN(share))) {
            return Profile.INFINITE;
        }
        return limit.combine(
                to.snapshots.durations(), (share, hours) -> (Double.isNaN(share) ? Math.max(1, span) : share) / hours);
    }

    /** Null if it is the same as the limit upwards. */
    @Nullable
    Value rampDown(Translation to, Component asset, double scale) {
        boolean same = up.combine(down, (rise, fall) -> rise == fall ? 0 : 1).isZero();
        return same ? null : to.value(asset, "ramp_down", down.times(scale));
    }
}
