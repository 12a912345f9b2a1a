package org.phasewright.io.opendss.internal;

import java.util.List;
import java.util.stream.Stream;
import org.phasewright.model.ConductorForm;
import org.phasewright.model.ConductorType;
import org.phasewright.model.EarthModel;
import org.phasewright.model.Wire;

/** Builds the conductor type of a line that is given by a geometry, or by a spacing and wires. */
final class GeometryBuilder {
    private static final double GMR_PER_RADIUS = 0.7788;
    private static final double AC_PER_DC = 1.02;
    private static final double COPPER_TAPE_OHM_M = 2.3718e-8;
    private static final double EPSILON0 = 8.854e-12;

    private GeometryBuilder() {}

    static ConductorType build(DssObject line) {
        DssObject geometry = line.reference("geometry");
        DssObject holder = geometry == null ? line : geometry;
        DssObject spacing = holder.reference("spacing");
        int count = (geometry == null ? spacing : geometry).count("nconds");
        ConductorType type = Draft.FACTORY.createConductorType();
        type.setForm(ConductorForm.GEOMETRY);
        type.setEarthOhmM(line.number("rho"));
        int model = line.has("earthmodel")
                ? Token.match(line.text("earthmodel"), List.of("deri", "carson", "fullcarson"))
                : 0;
        if (model < 0) {
            throw new IllegalArgumentException(
                    "the earth model must be deri, carson or fullcarson, not " + line.text("earthmodel") + ".");
        }
        type.setEarthModel(EarthModel.get(model));
        for (int i = 1; i <= count; i++) {
            DssObject data = holder.reference("wire#" + i);
            if (data == null) {
                throw new IllegalArgumentException(holder + " has no wire for conductor " + i + ". Add it.");
            }
            Wire wire = wire(data);
            wire.setHorizontalM(position(holder, spacing, "x", i));
            wire.setHeightM(position(holder, spacing, "h", i));
            wire.setGrounded(i > line.count("phases"));
            type.getWires().add(wire);
        }
        DssObject first = holder.reference("wire#1");
        double amps = geometry != null && geometry.has("normamps")
                ? geometry.number("normamps")
                : first.number("normamps", first.number("emergamps", 0) / 1.5);
        if (amps > 0) {
            type.setAmps(amps);
        }
        return type;
    }

    private static double position(DssObject holder, DssObject spacing, String key, int conductor) {
        if (spacing == null || holder.has(key + "#" + conductor)) {
            return holder.number(key + "#" + conductor, 0)
                    * Lengths.metres(holder.has("units#" + conductor) ? holder.text("units#" + conductor) : "ft");
        }
        double[] values = spacing.numbers(key);
        if (values == null || values.length < conductor) {
            throw new IllegalArgumentException(
                    spacing + " has no " + key + " for conductor " + conductor + ". Add it.");
        }
        return values[conductor - 1] * Lengths.metres(spacing.has("units") ? spacing.text("units") : "ft");
    }

    /** Each of a pair of properties stands in for the other, as do their units. */
    private static Wire wire(DssObject data) {
        double radiusUnit = Lengths.metres(data.text(data.has("radunits") ? "radunits" : "gmrunits"));
        double gmrUnit = Lengths.metres(data.text(data.has("gmrunits") ? "gmrunits" : "radunits"));
        double perKm = 1000 / Lengths.metres(data.text("runits"));
        if (Stream.of("diam", "radius", "gmrac").noneMatch(data::has) || !data.has("rac") && !data.has("rdc")) {
            throw new IllegalArgumentException(data + " needs a resistance, and a radius or GMR.");
        }
        double radius = data.has("diam")
                ? data.number("diam") / 2
                : data.has("radius") ? data.number("radius") : data.number("gmrac") / GMR_PER_RADIUS;
        Wire wire = Draft.FACTORY.createWire();
        wire.setRadiusM(radius * radiusUnit);
        wire.setGmrM(data.number("gmrac", GMR_PER_RADIUS * radius) * gmrUnit);
        wire.setAcOhmPerKm(perKm * (data.has("rac") ? data.number("rac") : data.number("rdc") * AC_PER_DC));
        wire.setDcOhmPerKm(perKm * (data.has("rdc") ? data.number("rdc") : data.number("rac") / AC_PER_DC));
        if (data.type().name().equals("cndata")) {
            int strands = (int) data.number("k");
            double ring = (data.number("diacable") - data.number("diastrand")) / 2 * radiusUnit;
            double strandGmr = data.number("gmrstrand", GMR_PER_RADIUS * data.number("diastrand") / 2) * gmrUnit;
            screen(
                    wire,
                    data,
                    data.number("rstrand") * perKm / strands,
                    ring,
                    ring * Math.pow(strandGmr * strands / ring, 1.0 / strands));
            wire.setScreenStrands(strands);
        } else if (data.type().name().equals("tsdata")) {
            double diameter = data.number("diashield") * radiusUnit;
            double tape = data.number("tapelayer") * radiusUnit;
            screen(
                    wire,
                    data,
                    1000
                            * 0.3183
                            * COPPER_TAPE_OHM_M
                            / (diameter * tape * Math.sqrt(50 / (100 - data.number("tapelap")))),
                    (diameter - tape) / 2,
                    (diameter - tape) / 2);
        }
        return wire;
    }

    private static void screen(Wire wire, DssObject data, double ohmPerKm, double radius, double gmr) {
        wire.setScreenOhmPerKm(ohmPerKm);
        wire.setScreenRadiusM(radius);
        wire.setScreenGmrM(gmr);
        double outer = data.number("diains") / 2;
        wire.setInsulationNfPerKm(1e12
                * 2
                * Math.PI
                * EPSILON0
                * data.number("epsr")
                / Math.log(outer / (outer - data.number("inslayer"))));
    }
}
