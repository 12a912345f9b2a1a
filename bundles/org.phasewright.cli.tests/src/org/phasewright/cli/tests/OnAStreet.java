package org.phasewright.cli.tests;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** A small feeder in a folder of its own, on which lists of moves are assessed. */
class OnAStreet {
    static final String STREET = """
        new circuit.street basekv=11 bus1=head
        new line.main bus1=head bus2=mid r1=1 x1=1 r0=2 x0=2 c1=0 c0=0 normamps=60
        new line.side bus1=mid.1 bus2=end.1 phases=1 r1=1 x1=1 r0=1 x0=1 c1=0 c0=0
        new line.more bus1=end.1 bus2=far.1 phases=1 r1=1 x1=1 r0=1 x0=1 c1=0 c0=0
        new load.side bus1=far.1 phases=1 kv=6.35 kw=100 pf=1
        new load.mill bus1=mid.1 phases=1 kv=6.35 kw=200 pf=1
        new load.farm bus1=mid.2 phases=1 kv=6.35 kw=250 pf=1
        new load.pump bus1=mid.1.2 phases=1 conn=delta kv=11 kw=20 pf=1
        """;

    @TempDir
    Path folder;

    @BeforeEach
    void writeTheStreet() throws Exception {
        Files.writeString(folder.resolve("street.dss"), STREET);
    }

    Run assess(String rows, String options) throws Exception {
        Files.writeString(folder.resolve("moves.csv"), "element,from,to\n" + rows.replace(';', '\n'));
        return Run.in(folder, "balance @street.dss --moves @moves.csv" + options);
    }

    void addHall() throws Exception {
        Files.writeString(folder.resolve("street.dss"), STREET + "new load.hall bus1=head.1 phases=1 kv=6.35 kw=1\n");
    }
}
