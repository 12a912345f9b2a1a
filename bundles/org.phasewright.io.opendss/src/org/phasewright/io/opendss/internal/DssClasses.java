package org.phasewright.io.opendss.internal;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Every class of the language, by name. */
final class DssClasses {
    /** Classes that only watch, or hold data that nothing supported refers to. */
    static final List<String> PASSIVE = List.of(
            "monitor",
            "energymeter",
            "sensor",
            "fmonitor",
            "spectrum",
            "tcc_curve",
            "growthshape",
            "priceshape",
            "tshape",
            "dynamicexp");
    /** Classes that change the result and have no counterpart here. */
    static final List<String> UNSUPPORTED = List.of(
            "storage",
            "storagecontroller",
            "invcontrol",
            "expcontrol",
            "isource",
            "fault",
            "autotrans",
            "upfc",
            "upfccontrol",
            "vccs",
            "vsconverter",
            "indmach012",
            "gicline",
            "gictransformer",
            "gicsource",
            "gendispatcher",
            "espvlcontrol",
            "windgen",
            "equivalent",
            "generic5");
    /** Classes that open or close a line. */
    static final List<String> SWITCHING = List.of("swtcontrol", "fuse", "relay", "recloser");

    private static final String CONDUCTOR =
            "rdc rac runits:t gmrac gmrunits:t radius radunits:t normamps emergamps diam seasons~ ratings~ capradius! like:x";
    private static final String CABLE = "epsr=2.3 inslayer diains diacable ";

    private static final Map<String, DssClass> ALL = Stream.of(
                    Stream.of(
                            new SourceClass(),
                            new LineClass(false),
                            new LineClass(true),
                            new GeometryClass(),
                            new TransformerClass(false),
                            new TransformerClass(true),
                            new LoadClass(),
                            new GeneratorClass(),
                            new ShapeClass(),
                            new CapacitorClass(),
                            new RegControlClass(),
                            new DssClass("wiredata", CONDUCTOR),
                            new DssClass("cndata", "k=2 diastrand gmrstrand rstrand " + CABLE + CONDUCTOR),
                            new DssClass("tsdata", "diashield tapelayer tapelap=20 " + CABLE + CONDUCTOR),
                            new DssClass("linespacing", "nconds=3 nphases=3 x:a h:a units:t like:x"),
                            new DssClass(
                                    "xycurve",
                                    "npts points:a yarray:a xarray:a csvfile! sngfile! dblfile! x~ y~ xshift! yshift! xscale! yscale! like:x"),
                            new DssClass(
                                    "capcontrol",
                                    "element:t terminal=1 capacitor>capacitor type:t ptratio=60 ctratio=60 onsetting=300 offsetting=200 delay=15 voltoverride:b vmax=126 vmin=115 delayoff=15 deadtime~ ctphase:t ptphase:t"
                                            + " vbus! eventlog~ usermodel! userdata~ pctminkvar! reset~ controlsignal!"
                                            + DssClass.CIRCUIT_TAIL),
                            new LastWins(
                                    "reactor",
                                    "bus1:t bus2:t phases=3 kvar=100 kv=12.47 conn:t rmatrix:x xmatrix:x parallel:b r=0 x rp=0 z1:a z2! z0:a z:a rcurve~ lcurve~ lmh"
                                            + DssClass.DELIVERY_TAIL,
                                    "kvar",
                                    "rmatrix",
                                    "xmatrix",
                                    "x",
                                    "z1",
                                    "z",
                                    "lmh"),
                            new LastWins(
                                    "pvsystem",
                                    "phases=3 bus1:t kv=12.47 irradiance=1 pmpp=500 %pmpp=100 temperature=25 pf=1 conn:t kvar=0 kva=500 %cutin=20 %cutout=20 effcurve>xycurve p-tcurve>xycurve %r~ %x~ model=1 vminpu=0.9"
                                            + " vmaxpu=1.1 balanced:b limitcurrent:b yearly>loadshape daily>loadshape duty>loadshape tyearly! tdaily! tduty! class~ usermodel! userdata~ debugtrace~ varfollowinverter:b dutystart~ wattpriority:b pfpriority:b"
                                            + " %pminnovars! %pminkvarmax! kvarmax kvarmaxabs kvdc~ kp~ pitol~ safevoltage~ safemode~ dynamiceq~ dynout~ controlmode! amplimit~ amplimitgain~"
                                            + DssClass.CONVERSION_TAIL,
                                    "pf",
                                    "kvar")),
                    Stream.of(PASSIVE, UNSUPPORTED, SWITCHING)
                            .flatMap(List::stream)
                            .map(Unread::new))
            .flatMap(classes -> classes)
            .collect(Collectors.toMap(DssClass::name, type -> type));

    private DssClasses() {}

    static DssClass named(String name) {
        DssClass type = ALL.get(name.toLowerCase(Locale.ROOT));
        if (type == null) {
            throw new IllegalArgumentException("There is no class " + name + ". Correct the name.");
        }
        return type;
    }

    /** A class with several ways to give one quantity, of which the last one used counts. */
    private static final class LastWins extends DssClass {
        private final Set<String> ways;

        LastWins(String name, String specification, String... ways) {
            super(name, specification);
            this.ways = Set.of(ways);
        }

        @Override
        void changed(DssObject object, String property, Token token, Script script) {
            if (property.endsWith("matrix")) {
                object.put(property, Matrices.parse(token, object.count("phases"), script));
            }
            if (ways.contains(property)) {
                object.put("given", property);
            }
        }
    }

    /** A class of which only matters whether an object is enabled, and what it opens. */
    private static final class Unread extends DssClass {
        Unread(String name) {
            super(name, "");
        }

        @Override
        void edit(DssObject object, List<Token> tokens, Script script) {
            for (Token token : tokens) {
                String name = token.name();
                if (name.length() > 1 && "enabled".startsWith(name)) {
                    object.put("enabled", token.flag());
                } else if (name.startsWith("switchedo")
                        || !object.has("switched")
                                && (name.startsWith("monitoredo")
                                        || name.isEmpty() && token.value().contains("."))) {
                    object.put("switched", token.lower());
                } else if (name.matches("act(ion)?|state") || name.equals("normal") && !object.has("state")) {
                    object.put("state", token.lower());
                } else if (name.equals("action") || name.startsWith("normal")) {
                    script.skip(name() + " " + name);
                }
            }
        }
    }
}
