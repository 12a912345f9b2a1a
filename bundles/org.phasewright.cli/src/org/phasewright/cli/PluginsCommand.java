package org.phasewright.cli;

import java.util.ArrayList;
import java.util.List;
import org.phasewright.provision.PluginFailure;
import org.phasewright.provision.Plugins;
import org.phasewright.report.Grid;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** Adds and removes solvers without the workbench. */
@Command(
        name = "plugins",
        description = "Install, update, list or remove plug-ins.",
        footer = {
            "",
            "Examples:",
            "  phasewright plugins install sweep-site.zip",
            "  phasewright plugins list",
            "  phasewright plugins remove sweep"
        })
final class PluginsCommand extends Subcommand {
    @Override
    int run() {
        throw badUsage("Give install, update, list or remove.");
    }

    @Command(
            name = "install",
            description = "Install all features of a p2 site. Their code will run with your rights.",
            footer = {"", "Example:", "  phasewright plugins install target/repository"})
    void install(@Parameters(paramLabel = "SITE", description = "A folder, a zip file or an address.") String site)
            throws PluginFailure {
        List<Plugins.Feature> installed =
                new Plugins().unattended(streams()::warn).install(site);
        installed.forEach(feature -> streams().out().println("Installed " + feature.id() + " " + feature.version()));
        if (installed.isEmpty()) {
            streams().out().println("Everything on that site is installed already.");
        }
    }

    @Command(
            name = "update",
            description = "Bring added plug-ins to the newest version on the sites that they came from.",
            footer = {"", "Example:", "  phasewright plugins update"})
    int update() throws PluginFailure {
        List<String> failures = new ArrayList<>();
        List<Plugins.Feature> updated =
                new Plugins().unattended(streams()::warn).update(failures::add);
        failures.forEach(failure -> streams().err().println("error: " + failure));
        updated.forEach(feature -> streams().out().println("Updated " + feature.id() + " to " + feature.version()));
        if (updated.isEmpty()) {
            streams().out().println("No newer version was found.");
        }
        return failures.isEmpty() ? ExitStatus.DONE : ExitStatus.BAD_DATA;
    }

    @Command(
            name = "list",
            description = "List the plug-ins that were added.",
            footer = {"", "Example:", "  phasewright plugins list"})
    void list() throws PluginFailure {
        Grid grid = Grid.of("llll", "Feature", "Version", "Name", "Brings");
        new Plugins()
                .list()
                .forEach(feature ->
                        grid.add(feature.id(), feature.version(), feature.name(), String.join(", ", feature.brings())));
        streams().out().print(grid.rows().size() > 1 ? grid.text() : "No plug-in has been added.\n");
    }

    @Command(
            name = "remove",
            description = "Remove a plug-in.",
            footer = {"", "Example:", "  phasewright plugins remove sweep"})
    void remove(
            @Parameters(paramLabel = "ID", description = "The id of a feature, or of a solver that it brings.")
                    String id)
            throws PluginFailure {
        streams().out().println("Removed " + new Plugins().remove(id).id());
    }
}
