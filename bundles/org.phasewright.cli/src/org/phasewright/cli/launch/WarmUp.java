package org.phasewright.cli.launch;

import org.phasewright.api.Study;
import org.phasewright.api.frontend.FlowDisplay;
import org.phasewright.io.files.Formats;
import org.phasewright.model.Element;
import org.phasewright.model.Feeder;
import org.phasewright.model.FeederFactory;
import org.phasewright.model.Line;
import org.phasewright.model.Load;
import org.phasewright.model.elements.Elements;
import org.phasewright.model.elements.Metamodel;
import org.phasewright.model.problems.BadDataException;
import org.phasewright.model.problems.NoSolutionException;
import org.phasewright.report.Notation;
import org.phasewright.report.flows.JsonResults;

/**
 * Solves a feeder of two buses on a spare core, while the command reads its arguments and files. The classes that it will
 * need next are then loaded and linked, which is a good part of a short run.
 */
final class WarmUp {
    private WarmUp() {}

    static void start() {
        if (Runtime.getRuntime().availableProcessors() > 1) {
            Thread thread = new Thread(WarmUp::solve, "warm-up");
            thread.setDaemon(true);
            thread.start();
        }
    }

    private static void solve() {
        try {
            Metamodel.load();
            Formats.writableEndings();
            JsonResults.text(new FlowDisplay(new Study(twoBuses()).flow(), Notation.TERMINAL).json(false));
        } catch (BadDataException | NoSolutionException | RuntimeException e) {
            // What matters to the command will fail there too, and be reported.
        }
    }

    private static Feeder twoBuses() {
        FeederFactory factory = FeederFactory.eINSTANCE;
        Feeder feeder = Elements.newFeeder("warm-up");
        Line line = add(feeder, factory.createLine(), "line");
        line.setFrom(add(feeder, factory.createBus(), "near"));
        line.setTo(add(feeder, factory.createBus(), "far"));
        line.setResistanceOhm(1);
        add(feeder, factory.createSource(), "source").setBus(line.getFrom());
        Load load = add(feeder, factory.createLoad(), "load");
        load.setBus(line.getTo());
        load.setKwA(1);
        return feeder;
    }

    private static <T extends Element> T add(Feeder feeder, T element, String name) {
        element.setName(name);
        return Elements.add(feeder, element);
    }
}
