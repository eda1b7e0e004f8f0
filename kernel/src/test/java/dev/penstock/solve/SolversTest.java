package dev.penstock.solve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.penstock.failure.SolverOptionException;
import dev.penstock.failure.SolverUnavailableException;
import dev.penstock.matrix.Problem;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

class SolversTest {
    private record Listed(String name, boolean available) implements Solver {
        @Override
        public Set<Capability> capabilities() {
            return Set.of();
        }

        @Override
        public String version(SolverSettings settings) {
            if (!available) {
                throw new SolverUnavailableException(name + " has no licence");
            }
            return "1";
        }

        @Override
        public Session open(Problem problem, SolverSettings settings) {
            throw new UnsupportedOperationException();
        }
    }

    private static Solver named(String name, boolean licensed) {
        List<Solver> solvers =
                List.of(new Listed("clp", true), new Listed("highs", true), new Listed("gurobi", licensed));
        return Solvers.named(name, SolverSettings.defaults(), solvers);
    }

    @Test
    void autoTakesGurobiWhenLicensedAndElseHighs() {
        assertThat(named("auto", true).name()).isEqualTo("gurobi");
        assertThat(named("auto", false).name()).isEqualTo("highs");
    }

    @Test
    void aSolverAskedForByNameIsNeverSwapped() {
        assertThatThrownBy(() -> named("gurobi", false)).isInstanceOf(SolverUnavailableException.class);
        assertThatThrownBy(() -> named("cplex", true))
                .isInstanceOf(SolverOptionException.class)
                .hasMessageContaining("clp, highs, gurobi and auto");
    }
}
