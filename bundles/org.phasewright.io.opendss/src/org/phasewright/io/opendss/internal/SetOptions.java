package org.phasewright.io.opendss.internal;

import java.util.List;

/** The options of set and solve. */
final class SetOptions {
    private static final List<String> READ = List.of(
            "mode",
            "loadmodel",
            "loadmult",
            "normvminpu",
            "normvmaxpu",
            "year",
            "frequency",
            "voltagebases",
            "controlmode",
            "genmult",
            "allocationfactors",
            "cktmodel",
            "basefrequency",
            "defaultbasefrequency",
            "datapath",
            "earthmodel",
            "cfactors",
            "longlinecorrection");
    private static final List<String> WITHOUT_EFFECT = List.of(
            ("type element hour sec stepsize random number time class object circuit editor tolerance maxiterations h emergvminpu emergvmaxpu %mean %stddev ldcurve %growth genkw genpf capkvar"
                            + " addtype allowduplicates zonelock ueweight lossweight ueregs lossregs algorithm trapezoidal autobuslist tracecontrol defaultdaily defaultyearly pricesignal pricecurve terminal harmonics maxcontroliter bus keeplist"
                            + " reduceoption demandinterval %normal diverbose casename nodewidth log recorder overloadreport voltexceptionreport showexport numallociterations daisysize querylog loadshapeclass neglectloady registryupdate"
                            + " miniterations sampleenergymeters dssvisualizationtool keepload zmag seasonrating seasonsignal parallel concatenatereports eventlogdefault showreports processtime totaltime steptime activeactor cpu")
                    .split(" "));

    private SetOptions() {}

    static void apply(List<Token> tokens, Script script) {
        for (Token token : tokens) {
            int read = WITHOUT_EFFECT.contains(token.name()) ? -1 : Token.match(token.name(), READ);
            try {
                if (read >= 0) {
                    apply(READ.get(read), token, script);
                } else if (Token.match(token.name(), WITHOUT_EFFECT) >= 0
                        || token.name().contains("mark")) {
                    script.skip("set " + token.name());
                } else {
                    throw new IllegalArgumentException("there is no such option. Correct or remove it.");
                }
            } catch (IllegalArgumentException e) {
                script.error("Set " + (token.name().isEmpty() ? token.value() : token.name()) + ": " + e.getMessage());
            }
        }
    }

    private static void apply(String option, Token token, Script script) {
        DssObject options = script.options;
        switch (option) {
            case "loadmult", "genmult", "normvminpu", "normvmaxpu" -> options.put(option, token.number());
            case "basefrequency", "defaultbasefrequency" -> options.put("frequency", token.number());
            case "voltagebases" -> options.put(option, script.files().numbers(token));
            case "earthmodel" -> options.put(option, token.lower());
            case "controlmode" -> {
                if (Token.match(token.lower(), List.of("off", "static", "event", "time", "multirate")) < 0) {
                    throw new IllegalArgumentException("it must be off, static, event or time.");
                }
                options.put(option, token.lower());
            }
            case "mode" -> {
                int shape = Token.match(token.lower(), List.of("snapshot", "daily", "yearly", "dutycycle"));
                if (shape > 0) {
                    options.put(option, List.of("", "daily", "yearly", "duty").get(shape));
                } else if (shape < 0) {
                    script.warning("The solution mode " + token.value()
                            + " is not run. The circuit is imported for power flows.");
                }
            }
            case "allocationfactors", "cfactors" ->
                script.all("load").stream()
                        .filter(load -> load.text("given").equals("allocated")
                                && load.has(option.equals("cfactors") ? "kwh" : "xfkva"))
                        .forEach(load -> load.type()
                                .edit(
                                        load,
                                        List.of(new Token(
                                                option.substring(0, option.length() - 1),
                                                token.value(),
                                                token.quoted())),
                                        script));
            case "datapath" -> script.files().setFolder(script.files().find(token.value()));
            default -> {
                boolean harmless = switch (option) {
                    case "year" -> token.number() == 0 || token.number() == 1;
                    case "frequency" -> token.number() == options.number("frequency");
                    case "longlinecorrection" -> !token.flag();
                    default -> token.lower().startsWith(option.equals("loadmodel") ? "p" : "m");
                };
                if (!harmless) {
                    throw DssClass.unsupported("the value " + token.value());
                }
            }
        }
    }
}
