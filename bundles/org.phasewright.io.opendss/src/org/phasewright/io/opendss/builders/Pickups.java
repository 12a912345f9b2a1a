package org.phasewright.io.opendss.builders;

import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.phasewright.common.text.NumberText;
import org.phasewright.io.opendss.classes.ShapeClass;
import org.phasewright.io.opendss.internal.DssWriter;
import org.phasewright.io.opendss.script.DssObject;

/**
 * The settings of a device for its phase or its ground current. OpenDSS multiplies a curve's currents by the setting, which is 1
 * unless stated. So a curve is either in multiples of a setting in amperes, or itself in amperes.
 *
 * @param side "phase" or "ground"; a fuse has only the first
 */
public record Pickups(DssObject device, String side) {
    /** Relay curves are tabulated from 1.1 to 2 times the pickup, and links melt at 2 to 3 times their rating. */
    private static final double HIGHEST_MULTIPLE = 3;

    public static Pickups phase(DssObject device) {
        return new Pickups(device, "phase");
    }

    public static Pickups ground(DssObject device) {
        return new Pickups(device, "ground");
    }

    /** Where a curve begins; infinite for none. */
    public static double start(DssObject curve) {
        return Stream.ofNullable(curve)
                .flatMapToDouble(found -> Arrays.stream(ShapeClass.values(found, "c_array")))
                .findFirst()
                .orElse(Double.POSITIVE_INFINITY);
    }

    /** Whether OpenDSS looks at this current at all. */
    boolean isArmed() {
        return (hasFixedDelay() || curve() != null) && device.number(setting()) > 0;
    }

    /** The current from which OpenDSS opens the device; infinite if it never does. */
    public double tripAmps() {
        return isArmed()
                ? Math.min(multiple(curve()) * device.number(setting()), instantAmps())
                : Double.POSITIVE_INFINITY;
    }

    /** The current that the script states as the rating or pickup. It is never above that at which OpenDSS trips on it. */
    OptionalDouble limitAmps() {
        return DoubleStream.of(timedAmps(), instantAmps())
                .filter(amps -> amps > 0 && amps < DssWriter.NO_LIMIT_AMPS)
                .min();
    }

    /** 0 if the script does not say. */
    private double timedAmps() {
        double multiple = multiple(curve() != null ? curve() : device.reference(side + "delayed"));
        double setting = device.number(setting());
        if (multiple > HIGHEST_MULTIPLE && Double.isFinite(multiple)) {
            return NumberText.tidy(multiple * setting);
        }
        // Programs that write out every property state the default, which does nothing without a curve.
        if (!device.has(setting()) || setting == 1 && !isArmed()) {
            return 0;
        }
        return multiple > 0 && multiple < 1 ? NumberText.tidy(multiple * setting) : setting;
    }

    private double instantAmps() {
        double amps = device.number(side + "inst", 0);
        return amps > 0 ? amps : Double.POSITIVE_INFINITY;
    }

    private double multiple(DssObject curve) {
        return hasFixedDelay() ? 1 : start(curve);
    }

    /** A relay with a delay trips at its setting, whatever its curves. */
    private boolean hasFixedDelay() {
        return device.type().name().equals("relay") && device.number("delay") > 0;
    }

    private String setting() {
        return device.type().name().equals("fuse") ? "ratedcurrent" : side + "trip";
    }

    /** That of the first operation, since no other follows without it; null for none. */
    private DssObject curve() {
        return device.reference(
                switch (device.type().name()) {
                    case "fuse" -> "fusecurve";
                    case "relay" -> side + "curve";
                    default -> side + (device.number("numfast") < 1 ? "delayed" : "fast");
                });
    }
}
