package dev.penstock.formulation.accounts;

/**
 * Something that assets supply and use, and that a {@link Pool} balances or limits.
 *
 * @param name the zone, reserve, fuel or reservoir; empty for what is system-wide
 */
public record Commodity(Kind kind, String name) {
    public static final Commodity CO2_ALLOWANCE = new Commodity(Kind.CO2, "");
    public static final Commodity NON_RENEWABLE_ALLOWANCE = new Commodity(Kind.RENEWABLE_SHARE, "");
    public static final Commodity FIRM_POWER = new Commodity(Kind.ADEQUACY, "");

    /** Also the source of revenue that results name. */
    public enum Kind {
        ENERGY,
        RESERVE,
        ACTIVATION,
        INERTIA,
        FUEL,
        WATER,
        CO2,
        RENEWABLE_SHARE,
        ADEQUACY,
        DEMAND_RESPONSE,
        POWER_FLOW,
        LIMIT
    }

    public static Commodity energy(String zone) {
        return new Commodity(Kind.ENERGY, zone);
    }

    public static Commodity reserve(String product) {
        return new Commodity(Kind.RESERVE, product);
    }

    /** The part of a reserve that is called, where not all of it is. */
    public static Commodity activation(String product) {
        return new Commodity(Kind.ACTIVATION, product);
    }

    public static Commodity inertia(String zone) {
        return new Commodity(Kind.INERTIA, zone);
    }

    public static Commodity fuel(String fuel) {
        return new Commodity(Kind.FUEL, fuel);
    }

    /** The water that a reservoir could give, in the second operation that proves its turbines' firm power. */
    public static Commodity firmWater(String reservoir) {
        return new Commodity(Kind.ADEQUACY, "water " + reservoir);
    }

    /** The fuel that firm power would burn. */
    public static Commodity firmFuel(String fuel) {
        return new Commodity(Kind.ADEQUACY, "fuel " + fuel);
    }

    /** The fuel that keeps firm units at their minimum load, for a generator and those whose units are like its own. */
    public static Commodity firmUnits(String generator) {
        return new Commodity(Kind.ADEQUACY, "units " + generator);
    }

    /** What a zone that is not electric could supply beyond what it does. */
    public static Commodity spare(String zone) {
        return new Commodity(Kind.ADEQUACY, "zone " + zone);
    }

    /** The water that backs the reserve of a reservoir's machines, for the first so many hours of a call. */
    public static Commodity reserveWater(String reservoir, double hours) {
        return new Commodity(Kind.ACTIVATION, hours + " water " + reservoir);
    }

    /** The fuel that upward reserve would burn, beyond the part that is called. */
    public static Commodity standbyFuel(String fuel) {
        return new Commodity(Kind.FUEL, "standby " + fuel);
    }

    public static Commodity water(String reservoir) {
        return new Commodity(Kind.WATER, reservoir);
    }
}
