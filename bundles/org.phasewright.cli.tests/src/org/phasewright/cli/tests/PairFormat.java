package org.phasewright.cli.tests;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.phasewright.io.FeederReader;
import org.phasewright.io.ReadContext;
import org.phasewright.model.Feeder;
import org.phasewright.model.FeederFactory;
import org.phasewright.model.Load;
import org.phasewright.testing.Fixtures;

/** A plug-in's format of two files: the first holds the word "pair", and the second has the kW of loads on phase a. */
public final class PairFormat implements FeederReader {
    @Override
    public boolean recognises(Path source) throws IOException {
        return Files.isDirectory(source)
                ? Files.exists(source.resolve("net.pair"))
                : Files.size(source) < 10 && Files.readString(source).startsWith("pair");
    }

    @Override
    public Feeder read(Path source, ReadContext context) throws IOException {
        Path first = Files.isDirectory(source) ? source.resolve("net.pair") : source;
        context.text(first);
        Path extra = first.resolveSibling("extra.csv");
        return feeder(context.text(first.resolveSibling(context.option("loads").orElse("kw.csv")))
                + (context.exists(extra) ? context.text(extra) : ""));
    }

    static Feeder feeder(String kw) {
        Feeder feeder = Fixtures.example("bus15");
        feeder.getLoads().clear();
        kw.lines().forEach(line -> {
            Load load = FeederFactory.eINSTANCE.createLoad();
            load.setName("load" + feeder.getLoads().size());
            load.setBus(feeder.getBuses().get(5));
            load.setKwA(Double.parseDouble(line));
            feeder.getLoads().add(load);
        });
        return feeder;
    }
}
