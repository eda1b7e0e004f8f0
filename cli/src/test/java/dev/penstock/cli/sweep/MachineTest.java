package dev.penstock.cli.sweep;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(60)
class MachineTest {
    @Test
    void coresGoToTheSolvesThatCanRun() {
        Machine machine = new Machine(8, 8, 100);

        assertThat(machine.threadsFor(10, 20)).isEqualTo(1);
        assertThat(machine.threadsFor(10, 2)).as("two are left").isEqualTo(4);
        assertThat(machine.threadsFor(25, 20)).as("four fit in memory").isEqualTo(2);
        assertThat(machine.threadsFor(500, 20)).as("it runs alone").isEqualTo(8);
    }

    @Test
    void aSolveWaitsUntilItsMemoryIsFree() throws InterruptedException {
        Machine machine = new Machine(8, 8, 100);
        machine.reserve(60);
        machine.reserve(40);
        Thread large = new Thread(() -> {
            try {
                machine.reserve(500);
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
            }
        });

        large.start();
        while (large.isAlive() && large.getState() != Thread.State.WAITING) {
            Thread.sleep(1);
        }
        assertThat(large.isAlive()).isTrue();

        machine.release(60);
        machine.release(40);
        large.join();
    }
}
