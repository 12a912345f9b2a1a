package org.phasewright.cli;

import org.phasewright.report.flows.JsonResults;
import org.phasewright.report.flows.TextResults;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Lists the installed solvers. */
@Command(
        name = "solvers",
        description = "List the installed solvers and their settings.",
        footer = {"", "Example:", "  phasewright solvers --json"})
final class SolversCommand extends Subcommand {
    @Option(names = "--json", description = "Print one JSON document.")
    private boolean json;

    @Override
    int run() {
        if (json) {
            print(JsonResults.solvers(solvers()));
        } else {
            streams().out().print(TextResults.solvers(solvers()));
        }
        return ExitStatus.DONE;
    }
}
