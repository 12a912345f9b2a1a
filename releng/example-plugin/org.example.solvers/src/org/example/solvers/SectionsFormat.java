package org.example.solvers;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.phasewright.io.FeederReader;
import org.phasewright.io.ReadContext;
import org.phasewright.model.Bus;
import org.phasewright.model.Feeder;
import org.phasewright.model.FeederFactory;
import org.phasewright.model.Line;
import org.phasewright.model.Load;
import org.phasewright.model.Source;

/**
 * A format of two files that can only be read. NAME.sections has the line "sections KV", and then "FROM TO OHM OHM" for each line; the
 * source is at the first bus. NAME.customers has "NAME BUS PHASE KW" for each load.
 */
public final class SectionsFormat implements FeederReader {
    private static final String MARK = "sections ";
    private static final FeederFactory FACTORY = FeederFactory.eINSTANCE;

    @Override
    public boolean recognises(Path source) throws IOException {
        if (!Files.isRegularFile(source)) {
            return false;
        }
        try (InputStream in = Files.newInputStream(source)) {
            return MARK.equals(new String(in.readNBytes(MARK.length()), StandardCharsets.US_ASCII));
        }
    }

    @Override
    public Feeder read(Path source, ReadContext context) throws IOException {
        Feeder feeder = FACTORY.createFeeder();
        feeder.setName(source.getFileName().toString().replaceFirst("\\.[^.]*$", ""));
        Source supply = FACTORY.createSource();
        supply.setName("source");
        feeder.getSources().add(supply);
        forEachRow(source, context, row -> {
            if (row.length == 2 && MARK.strip().equals(row[0])) {
                supply.setKv(Double.parseDouble(row[1]));
            } else {
                addLine(feeder, row);
            }
        });
        feeder.getBuses().stream().findFirst().ifPresent(supply::setBus);
        context.progress().report("Reading the customers", 0.5);
        Path customers = source.resolveSibling(context.option("customers").orElse(feeder.getName() + ".customers"));
        if (context.exists(customers)) {
            forEachRow(customers, context, row -> addLoad(feeder, row));
        } else {
            context.error(customers.toString(), 0, "There is no such file. Put it beside the sections.");
        }
        return feeder;
    }

    /** Reading through the context is what tells Phasewright that the file is an input. */
    private static void forEachRow(Path file, ReadContext context, Consumer<String[]> reader) throws IOException {
        List<String> lines = context.text(file).lines().toList();
        for (int i = 0; i < lines.size(); i++) {
            try {
                if (!lines.get(i).isBlank()) {
                    reader.accept(lines.get(i).strip().split("\\s+"));
                }
            } catch (IllegalArgumentException e) {
                context.error(file.toString(), i + 1, "This row cannot be read: " + e.getMessage());
            }
        }
    }

    private static void addLine(Feeder feeder, String[] row) {
        require(row.length == 4, "it needs two buses, a resistance and a reactance.");
        Line line = FACTORY.createLine();
        line.setName(row[0] + "-" + row[1]);
        line.setFrom(bus(feeder, row[0]));
        line.setTo(bus(feeder, row[1]));
        line.setResistanceOhm(Double.parseDouble(row[2]));
        line.setReactanceOhm(Double.parseDouble(row[3]));
        feeder.getLines().add(line);
    }

    private static void addLoad(Feeder feeder, String[] row) {
        require(row.length == 4 && row[2].matches("[abc]"), "it needs a name, a bus, a phase and its kW.");
        Load load = FACTORY.createLoad();
        load.setName(row[0]);
        load.setBus(bus(feeder, row[1]));
        double kw = Double.parseDouble(row[3]);
        switch (row[2]) {
            case "a" -> load.setKwA(kw);
            case "b" -> load.setKwB(kw);
            default -> load.setKwC(kw);
        }
        feeder.getLoads().add(load);
    }

    private static void require(boolean met, String remedy) {
        if (!met) {
            throw new IllegalArgumentException(remedy);
        }
    }

    private static Bus bus(Feeder feeder, String name) {
        return feeder.getBuses().stream()
                .filter(bus -> name.equals(bus.getName()))
                .findFirst()
                .orElseGet(() -> {
                    Bus bus = FACTORY.createBus();
                    bus.setName(name);
                    feeder.getBuses().add(bus);
                    return bus;
                });
    }
}
