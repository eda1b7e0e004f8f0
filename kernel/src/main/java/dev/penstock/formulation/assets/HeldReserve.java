package dev.penstock.formulation.assets;

import dev.penstock.formulation.accounts.Account;
import dev.penstock.formulation.accounts.Capacity;
import dev.penstock.formulation.accounts.ColumnRole;
import dev.penstock.formulation.accounts.Commodity;
import dev.penstock.formulation.accounts.Stage;
import dev.penstock.formulation.policy.Reserves;
import dev.penstock.matrix.Expression;
import dev.penstock.matrix.Role;
import dev.penstock.model.Reserve;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;

/** The MW that one asset holds back in each direction, over all its products, and the part of them that is called. */
record HeldReserve(
        Expression up, Expression down, Expression activatedUp, Expression activatedDown, List<Product> products) {
    record Product(Reserve reserve, Expression held, Expression called) {}

    static HeldReserve of(Stage stage, Account account, List<String> names, Capacity capacity) {
        List<Product> products = names.stream()
                .map(name -> product(stage, account, name, capacity))
                .toList();
        return new HeldReserve(
                sum(products, Reserve.Direction.UP, Product::held),
                sum(products, Reserve.Direction.DOWN, Product::held),
                sum(products, Reserve.Direction.UP, Product::called),
                sum(products, Reserve.Direction.DOWN, Product::called),
                products);
    }

    /** The MWh that it must be able to deliver, or to take, for the products that have a duration. */
    Expression energy(Reserve.Direction direction) {
        return energyWithin(direction, Double.POSITIVE_INFINITY);
    }

    /** The part of that energy which falls into the first so many hours of a call. */
    Expression energyWithin(Reserve.Direction direction, double hours) {
        return sum(products, direction, product -> product.held.times(Math.min(hours, product.reserve.hours())));
    }

    private static Product product(Stage stage, Account account, String name, Capacity capacity) {
        Reserve reserve = Objects.requireNonNull(stage.study.reserves().get(name));
        Function<Role, Expression> columns =
                role -> capacity.isNone() ? Expression.ZERO : stage.matrix.columns(account.hourly(role.of(name)));
        Expression callable = columns.apply(ColumnRole.RESERVE);
        boolean partly = Reserves.callsOnlyItsFloor(stage, reserve);
        Expression held = partly ? callable.plus(columns.apply(ColumnRole.STANDBY)) : callable;
        account.supply(Commodity.reserve(name), held);
        account.report("reserves", name, held);
        if (partly) {
            account.supply(Commodity.activation(name), callable);
            account.report("reserves", name + ".callable", callable);
        }
        return new Product(reserve, held, callable.times(stage.number(reserve.activation())));
    }

    private static Expression sum(
            List<Product> products, Reserve.Direction direction, Function<Product, Expression> part) {
        return Expression.sum(products.stream()
                .filter(product -> product.reserve.direction() == direction)
                .map(part)
                .toList());
    }
}
