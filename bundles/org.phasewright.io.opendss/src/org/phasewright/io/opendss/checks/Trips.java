package org.phasewright.io.opendss.checks;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.phasewright.io.opendss.builders.Pickups;
import org.phasewright.io.opendss.classes.ProtectionClass;
import org.phasewright.io.opendss.classes.ShapeClass;
import org.phasewright.io.opendss.classes.SwitchingClass;
import org.phasewright.io.opendss.script.DssObject;
import org.phasewright.io.opendss.script.Script;
import org.phasewright.model.Element;
import org.phasewright.model.Link;
import org.phasewright.model.topology.Terminal;
import org.phasewright.numerics.Complex;
import org.phasewright.study.results.FlowDetail;

/** Warns of protection that OpenDSS would trip in a snapshot. */
record Trips(Script script, Supplier<Optional<Trial>> trial) {
    void check() {
        if (script.controlsOn()) {
            script.enabled("fuse", "recloser", "relay")
                    .filter(device -> device.has("monitoredobj") && SwitchingClass.found(device) == 0)
                    .forEach(this::checkTrip);
        }
    }

    private void checkTrip(DssObject device) {
        String type = device.text("type");
        Element element = trial.get()
                .map(found -> found.draft().of(device.reference("monitoredobj")))
                .orElse(null);
        if (element == null) {
            return;
        }
        int end = ProtectionClass.sampledTerminal(device) - 1;
        if (!(element instanceof Link link) || end >= Terminal.of(link).size() || !type.matches("|[crv].*|do.*")) {
            script.remarks.warning(
                    device.origin(),
                    device,
                    "whether it would trip is not checked. It stays closed here; OpenDSS may open it during a solution.");
            return;
        }
        List<FlowDetail.Phasors> phases = trial.get().orElseThrow().detail().at(link, end);
        boolean trips = switch (type.isEmpty() ? 'c' : type.charAt(0)) {
            case 'c' -> isOvercurrent(device, phases);
            case 'v' -> isOutsideVoltage(device, phases);
            default ->
                phases.stream()
                                .mapToDouble(at ->
                                        at.volts().times(at.amps().conjugate()).re())
                                .sum()
                        < -1000 * device.number("phaseinst");
        };
        if (trips) {
            script.remarks.warning(
                    device.origin(),
                    device,
                    "at rated loads it is past its trip setting. It stays closed here; OpenDSS would open it during a solution. Check its rating"
                            + (device.has("ratedcurrent") || device.has("phasetrip") || !type.isEmpty()
                                    ? "."
                                    : ", which is 1 A unless given."));
        }
    }

    private static boolean isOvercurrent(DssObject device, List<FlowDetail.Phasors> phases) {
        double highest =
                phases.stream().mapToDouble(at -> at.amps().abs()).max().orElse(0);
        double residual = phases.stream()
                .map(FlowDetail.Phasors::amps)
                .reduce(Complex.ZERO, Complex::plus)
                .abs();
        return highest >= Pickups.phase(device).tripAmps()
                || !device.type().name().equals("fuse")
                        && residual >= Pickups.ground(device).tripAmps();
    }

    private static boolean isOutsideVoltage(DssObject relay, List<FlowDetail.Phasors> phases) {
        double base = 1000 * relay.number("kvbase") / (phases.size() == 1 ? 1 : Math.sqrt(3));
        double[] under = relay.has("undervoltcurve")
                ? ShapeClass.values(relay.reference("undervoltcurve"), "c_array")
                : new double[0];
        double over = Pickups.start(relay.reference("overvoltcurve"));
        return phases.stream()
                .mapToDouble(at -> at.volts().abs() / base)
                .anyMatch(pu -> pu > over || under.length > 0 && pu < under[under.length - 1]);
    }
}
