package org.phasewright.io.opendss.internal;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.phasewright.io.FormatLog;
import org.phasewright.model.Branch;
import org.phasewright.model.Bus;
import org.phasewright.model.ConductorForm;
import org.phasewright.model.ConductorType;
import org.phasewright.model.Element;
import org.phasewright.model.Feeder;
import org.phasewright.model.Line;
import org.phasewright.model.Movable;
import org.phasewright.model.MoveRule;
import org.phasewright.model.Numbers;
import org.phasewright.model.PhasePick;
import org.phasewright.model.Regulator;
import org.phasewright.model.Source;
import org.phasewright.model.Switch;
import org.phasewright.model.Transformer;
import org.phasewright.model.Winding;
import org.phasewright.model.internal.Conductors;
import org.phasewright.model.internal.Elements;
import org.phasewright.model.internal.Terminal;
import org.phasewright.model.internal.Topology;
import org.phasewright.model.internal.Units;
import org.phasewright.model.internal.electrical.LineCatalogue;
import org.phasewright.model.internal.electrical.LineConstants;
import org.phasewright.numerics.Complex;
import org.phasewright.numerics.ComplexMatrix;
import org.phasewright.numerics.internal.Figures;

/** Writes a valid feeder as one script. */
final class DssWriter {
    /** OpenDSS has no way to say that there is none. */
    static final double NO_UPPER_LIMIT_PU = 1000;
    /** Nor can it take a zero impedance: this one, in per unit of 1 MVA, stands in. */
    private static final double NEGLIGIBLE_PU = 1e-7;

    private final Feeder feeder;
    private final String file;
    private final FormatLog log;
    private final Topology topology;
    private final LineCatalogue catalogue;
    private final DssText text = new DssText();
    private final Map<LineConstants, String> codes = new HashMap<>();
    private final Map<List<Object>, String> codesByValue = new HashMap<>();

    DssWriter(Feeder feeder, String file, FormatLog log) {
        this.feeder = feeder;
        this.file = file;
        this.log = log;
        topology = new Topology(feeder);
        catalogue = new LineCatalogue(feeder);
    }

    String text() {
        text.line("Clear").line("Set").put("DefaultBaseFrequency", feeder.getFrequencyHz());
        feeder.getSources().stream()
                .sorted(Comparator.comparing(source -> !source.isInService()))
                .forEachOrdered(this::write);
        Elements.all(feeder, Line.class).stream()
                .filter(line -> line.getConductorType() != null)
                .forEach(this::writeCode);
        Elements.all(feeder, Branch.class).forEach(this::write);
        Elements.all(feeder, Transformer.class).forEach(this::write);
        new ShuntWriter(
                        feeder,
                        topology,
                        text,
                        message -> log.error(file, 0, message),
                        message -> log.warning(file, 0, message))
                .writeAll();
        writeSettings();
        warn(
                !text.renamed().isEmpty(),
                "Names that OpenDSS cannot take were changed: " + Figures.some(text.renamed()) + ".");
        warn(
                Elements.all(feeder, Movable.class).stream().anyMatch(each -> each.getMoves() != MoveRule.ANY),
                "OpenDSS cannot hold which elements are fixed or held to rotations; that was left out.");
        warn(
                Elements.all(feeder, Element.class).stream()
                        .anyMatch(each ->
                                each.getNote() != null || each instanceof Bus bus && bus.isSetX() && !bus.isSetMapX()),
                "OpenDSS cannot hold notes and diagram positions; they were left out.");
        warn(
                feeder.getConductorTypes().stream().anyMatch(type -> type.getForm() == ConductorForm.GEOMETRY),
                "Wire geometries were written as the line codes that they give.");
        return text.toString();
    }

    private void warn(boolean condition, String message) {
        if (condition) {
            log.warning(file, 0, message);
        }
    }

    private double negligibleOhm(Bus bus) {
        return NEGLIGIBLE_PU * Math.pow(topology.supplies(bus) ? topology.baseVolts(bus) : 1000, 2) / 1e6;
    }

    private void write(Source source) {
        int[] nodes = Conductors.parse(source.getPhases());
        if (nodes.length == 2) {
            log.error(file, 0, Elements.label(source) + ": OpenDSS has no source of two phases 120° apart.");
        }
        if (source
                == feeder.getSources().stream()
                        .filter(Source::isInService)
                        .findFirst()
                        .orElseThrow()) {
            text.reserveSource(source);
            text.line("New Circuit." + Objects.toString(feeder.getName(), "").replaceAll("[^\\p{L}\\p{N}_-]|^$", "_"));
        } else {
            text.create(source);
        }
        boolean ideal =
                source.getR1Ohm() == 0 && source.getX1Ohm() == 0 && source.getR0Ohm() == 0 && source.getX0Ohm() == 0;
        Complex positive = ideal
                ? new Complex(0, negligibleOhm(source.getBus()))
                : new Complex(source.getR1Ohm(), source.getX1Ohm());
        Complex zero = ideal ? positive : new Complex(source.getR0Ohm(), source.getX0Ohm());
        positive =
                nodes.length == 1 ? ComplexMatrix.ofSequence(1, positive, zero).get(0, 0) : positive;
        text.put("phases", nodes.length)
                .put("bus1", text.bus(source.getBus(), nodes))
                .put("basekv", source.getKv() / (nodes.length == 1 ? Math.sqrt(3) : 1))
                .put("pu", source.getPu())
                .put("angle", source.getAngleDeg())
                .put("r1", positive.re())
                .put("x1", positive.im())
                .put("r0", zero.re())
                .put("x0", zero.im())
                .enabled(source);
        warn(ideal, "OpenDSS has no ideal source; " + Elements.label(source) + " was given a negligible reactance.");
    }

    private void writeCode(Line line) {
        ConductorType type = line.getConductorType();
        LineConstants constants = catalogue.perMetre(line).times(Units.metres(type.getPerLength()));
        if (!constants.impedance().isSymmetric(1e-12) || !constants.shunt().isSymmetric(1e-12)) {
            log.error(
                    file,
                    0,
                    Elements.label(type) + ": OpenDSS cannot hold a matrix that is not symmetric. Correct it.");
        }
        List<String> matrices = List.of(
                Matrices.format(Matrices.part(constants.impedance(), Complex::re)),
                Matrices.format(Matrices.part(constants.impedance(), Complex::im)),
                Matrices.format(Matrices.part(
                        constants.shunt(), value -> value.im() * 1e9 / (2 * Math.PI * feeder.getFrequencyHz()))));
        codes.put(catalogue.perMetre(line), codesByValue.computeIfAbsent(List.of(type, matrices), key -> {
            String name = codesByValue.containsValue(text.name(type))
                    ? text.fresh("LineCode", text.name(type))
                    : text.name(type);
            text.line("New LineCode." + name).put("nphases", constants.size()).put("units", type.getPerLength());
            if (type.getForm() == ConductorForm.SEQUENCE && constants.size() > 1) {
                text.put("r1", type.getR1Ohm())
                        .put("x1", type.getX1Ohm())
                        .put("r0", type.getR0Ohm())
                        .put("x0", type.getX0Ohm())
                        .put("c1", type.getC1Nf())
                        .put("c0", type.getC0Nf());
            } else {
                text.put("rmatrix", matrices.get(0))
                        .put("xmatrix", matrices.get(1))
                        .put("cmatrix", matrices.get(2));
            }
            text.put("normamps", type.getAmps());
            return name;
        }));
    }

    private void write(Branch branch) {
        List<Terminal> ends = Terminal.of(branch);
        text.create(branch)
                .put("phases", ends.get(0).conductors().length)
                .put("bus1", text.bus(branch.getFrom(), ends.get(0).conductors()))
                .put("bus2", text.bus(branch.getTo(), ends.get(1).conductors()));
        boolean direct = catalogue.of(branch).impedance().largest() == 0;
        double resistance = direct ? 0 : branch.getResistanceOhm();
        double reactance = direct ? negligibleOhm(branch.getFrom()) / 10 : branch.getReactanceOhm();
        if (branch instanceof Switch) {
            text.put("switch", "yes");
        }
        if (!(branch instanceof Line line)) {
            text.put("r", resistance).put("x", reactance);
        } else if (line.getConductorType() != null && !direct) {
            text.put("linecode", codes.get(catalogue.perMetre(line)))
                    .put("length", line.getLength())
                    .put("units", line.getLengthUnit());
        } else {
            double length = line.getLength() > 0 ? line.getLength() : 1;
            text.put("r1", resistance / length)
                    .put("x1", reactance / length)
                    .put("r0", resistance / length)
                    .put("x0", reactance / length)
                    .put("c1", 0)
                    .put("c0", 0)
                    .put("length", length)
                    .put("units", line.getLength() > 0 ? line.getLengthUnit() : "none");
        }
        if (branch.isSetAmps() || !(branch instanceof Line line && line.getConductorType() != null && !direct)) {
            text.put("normamps", branch.getAmps());
        }
        text.enabled(branch);
        if (branch instanceof Switch opened && !opened.isClosed()) {
            Stream.of(" 1", " 2").forEach(end -> text.line("Open Line." + text.name(branch) + end));
        }
    }

    private void write(Transformer transformer) {
        List<Winding> windings = transformer.getWindings();
        text.create(transformer)
                .put("phases", transformer.getPhaseCount())
                .put("windings", windings.size())
                .put("xhl", transformer.getX12Percent());
        if (windings.size() == 3) {
            text.put("xht", transformer.getX13Percent()).put("xlt", transformer.getX23Percent());
        }
        text.put("%noloadloss", transformer.getNoLoadLossPercent())
                .put("%imag", transformer.getMagnetisingPercent())
                .put("ppm_antifloat", transformer.getAntiFloatPpm())
                .put("leadlag", transformer.isHighSideLeads() ? "lag" : "lead")
                .put(
                        "kvas",
                        windings.stream()
                                .map(winding -> Figures.exact(winding.getKva()))
                                .collect(Collectors.joining(" ", "[", "]")))
                .put(
                        "normhkva",
                        transformer.isSetNormalKva()
                                ? transformer.getNormalKva()
                                : windings.get(0).getKva())
                .enabled(transformer);
        for (int w = 1; w <= windings.size(); w++) {
            Winding winding = windings.get(w - 1);
            text.line("~")
                    .put("wdg", w)
                    .put("bus", text.bus(winding.getBus(), Conductors.parse(winding.getPhases())))
                    .put("conn", winding.getConnection())
                    .put("kv", winding.getKv())
                    .put("%r", winding.getResistancePercent())
                    .put("tap", winding.getTapPu());
            if (winding.isSetNeutralROhm()) {
                text.put("rneut", winding.getNeutralROhm()).put("xneut", winding.getNeutralXOhm());
            }
            if (transformer instanceof Regulator regulator && regulator.getWinding() == w) {
                text.put("mintap", regulator.getMinTapPu())
                        .put("maxtap", regulator.getMaxTapPu())
                        .put("numtaps", regulator.getTapCount());
            }
        }
        if (transformer instanceof Regulator regulator) {
            writeControl(regulator);
        }
    }

    private void writeControl(Regulator regulator) {
        if (regulator.getPick() == PhasePick.AVERAGE) {
            log.error(
                    file,
                    0,
                    Elements.label(regulator) + ": OpenDSS cannot regulate on the middle phase. Choose another.");
        }
        text.line("New RegControl." + text.name(regulator))
                .put("transformer", text.name(regulator))
                .put("winding", regulator.getWinding())
                .put("vreg", regulator.getSetVolts())
                .put("band", regulator.getBandVolts())
                .put("ptratio", regulator.getPtRatio())
                .put("ctprim", regulator.getCtAmps())
                .put("r", regulator.getCompensatorRVolts())
                .put("x", regulator.getCompensatorXVolts())
                .put("ptphase", DssText.pick(regulator.getPick()))
                .put("delay", regulator.getDelaySeconds())
                .put("maxtapchange", regulator.getMaxTapChange())
                .put("vlimit", regulator.getLimitVolts())
                .put("enabled", regulator.isControlled() && regulator.isInService() ? "yes" : "no");
        if (regulator.getRemoteBus() != null) {
            text.put(
                    "bus",
                    text.bus(
                            regulator.getRemoteBus(),
                            Conductors.parse(regulator
                                    .getWindings()
                                    .get(regulator.getWinding() - 1)
                                    .getPhases())));
        }
    }

    private void writeSettings() {
        DoubleStream bases = feeder.getVoltageBasesKv().size() > 0
                ? feeder.getVoltageBasesKv().stream()
                : topology.supplied().stream()
                        .mapToDouble(place -> Figures.tidy(place.nominalVolts() * Math.sqrt(3) / 1000))
                        .distinct();
        text.line("Set")
                .put("voltagebases", "[" + Numbers.of(bases.toArray()) + "]")
                .line("CalcVoltageBases");
        for (Bus bus : feeder.getBuses()) {
            if (bus.isSetBaseKv() && topology.supplies(bus)) {
                text.line("SetkVBase").put("bus", text.name(bus)).put("kvll", bus.getBaseKv());
            }
            if (bus.isSetMapX() && bus.isSetMapY() && topology.supplies(bus)) {
                text.line("SetBusXY")
                        .put("bus", text.name(bus))
                        .put("x", bus.getMapX())
                        .put("y", bus.getMapY());
            }
        }
        text.line("Set")
                .put("loadmult", feeder.getLoadScale())
                .put("normvminpu", feeder.getMinVoltagePu())
                .put("normvmaxpu", feeder.getMaxVoltagePu())
                .put("controlmode", feeder.isControlsActive() ? "static" : "off")
                .put("maxiterations", 100)
                .put("maxcontroliter", 100)
                .line("Solve");
    }
}
