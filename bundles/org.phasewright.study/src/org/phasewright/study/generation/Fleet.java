package org.phasewright.study.generation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.phasewright.model.Customer;
import org.phasewright.model.Generator;
import org.phasewright.model.Inverter;
import org.phasewright.numerics.Complex;
import org.phasewright.solver.LoadState;
import org.phasewright.solver.Network;
import org.phasewright.solver.Voltages;
import org.phasewright.study.circuit.Circuit;

/** The inverters and voltage-holding machines of one network, followed through time. For one thread. */
public final class Fleet {
    private final Circuit circuit;
    private final Network network;
    private final List<Site> sites = new ArrayList<>();
    private int step;

    /** Null while plants give what the feeder states. */
    private Output shared;

    /** @param network the circuit's own, or that with some elements reconnected */
    public Fleet(Circuit circuit, Network network) {
        this.circuit = circuit;
        this.network = network;
        restart();
    }

    public boolean isEmpty() {
        return sites.isEmpty();
    }

    private void restart() {
        sites.clear();
        step = 0;
        shared = null;
        List<Customer> owners = circuit.customers();
        for (int first = 0, end = 0; first < owners.size(); first = end) {
            while (end < owners.size() && owners.get(end) == owners.get(first)) {
                end++;
            }
            if (owners.get(first) instanceof Generator generator
                    && (generator instanceof Inverter || generator.isSetHoldPu() || generator.isBalanced())) {
                Plant plant = generator instanceof Inverter inverter
                        ? InverterPlant.of(inverter, circuit.feeder().isControlsActive())
                        : new MachinePlant(generator);
                sites.add(new Site(
                        circuit, generator, plant, first, network.legs().subList(first, end)));
            }
        }
    }

    /**
     * The loads of a step, with what the plants offer in it. In steps that were passed over, they gave what they offered.
     *
     * @param target 0 for rated loads
     */
    public LoadState offer(LoadState stated, int target, double stepHours) {
        return offer(stated, target, stepHours, Optional.empty());
    }

    /** The same in an operating condition. */
    public LoadState offer(LoadState stated, int target, double stepHours, Optional<Output> output) {
        if (sites.isEmpty()) {
            return stated;
        }
        if (target <= step && step > 0 || shared != null) {
            restart();
        }
        while (step < target) {
            step++;
            for (Site site : sites) {
                site.plant().begin(step * stepHours, stepHours);
                if (step < target) {
                    site.plant().end(site.plant().offer(Complex.ZERO).re(), stepHours);
                }
            }
        }
        shared = output.orElse(null);
        double[] va = parts(stated);
        for (Site site : sites) {
            if (shared != null) {
                site.plant().give(shared, target == 0 ? Double.NaN : target * stepHours);
            }
            site.put(site.plant().offer(site.kva(va)), va);
        }
        return new LoadState(va);
    }

    /** Mean loads, with the mean of what the plants offer in the first so many steps. */
    public LoadState meanOffer(LoadState mean, int steps, double stepHours) {
        restart();
        double[] va = parts(mean);
        for (Site site : sites) {
            Complex stated = site.kva(va);
            Complex sum = Complex.ZERO;
            for (int at = 1; at <= steps; at++) {
                site.plant().begin(at * stepHours, stepHours);
                Complex offer = site.plant().offer(stated);
                site.plant().end(offer.re(), stepHours);
                sum = sum.plus(offer);
            }
            site.put(sum.times(1.0 / steps), va);
        }
        step = steps;
        return new LoadState(va);
    }

    /** The search for the outputs that agree with the voltages that they cause; empty if no plant follows voltage. */
    public Optional<Equilibrium> equilibrium(LoadState offered) {
        List<Site> following = sites.stream()
                .filter(site -> site.followsVoltage() && !isStopped(site))
                .toList();
        return following.isEmpty() ? Optional.empty() : Optional.of(new Equilibrium(following, parts(offered)));
    }

    /** A machine that is off holds no voltage. */
    private boolean isStopped(Site site) {
        return shared != null && shared.machines() == 0 && site.plant() instanceof MachinePlant;
    }

    /** Ends the step that was offered last, as it was solved. */
    public void finish(LoadState loads, Voltages voltages, double stepHours) {
        if (step > 0 && !circuit.feeder().getBatteries().isEmpty()) {
            double[] va = parts(loads);
            sites.forEach(
                    site -> site.plant().end(site.deliveredKva(va, voltages).re(), stepHours));
        }
    }

    /** The charge of each battery, by its identifier. */
    public Map<String, Double> storedPercent() {
        Map<String, Double> stored = new HashMap<>();
        sites.forEach(site -> site.plant()
                .storedPercent()
                .ifPresent(percent -> stored.put(site.generator().getId(), percent)));
        return stored;
    }

    /** Watts and vars in turn, for each leg. */
    public static double[] parts(LoadState loads) {
        double[] va = new double[2 * loads.size()];
        Arrays.setAll(va, i -> i % 2 == 0 ? loads.watts(i / 2) : loads.vars(i / 2));
        return va;
    }
}
