package org.phasewright.provision;

import java.net.URI;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.core.runtime.RegistryFactory;
import org.eclipse.equinox.p2.core.IProvisioningAgent;
import org.eclipse.equinox.p2.core.ProvisionException;
import org.eclipse.equinox.p2.core.UIServices;
import org.eclipse.equinox.p2.engine.IProfile;
import org.eclipse.equinox.p2.engine.IProfileRegistry;
import org.eclipse.equinox.p2.engine.query.UserVisibleRootQuery;
import org.eclipse.equinox.p2.metadata.IInstallableUnit;
import org.eclipse.equinox.p2.operations.InstallOperation;
import org.eclipse.equinox.p2.operations.ProfileChangeOperation;
import org.eclipse.equinox.p2.operations.ProvisioningSession;
import org.eclipse.equinox.p2.operations.RepositoryTracker;
import org.eclipse.equinox.p2.operations.UninstallOperation;
import org.eclipse.equinox.p2.query.QueryUtil;
import org.eclipse.equinox.p2.repository.IRepositoryManager;
import org.eclipse.equinox.p2.repository.artifact.IArtifactRepositoryManager;
import org.eclipse.equinox.p2.repository.metadata.IMetadataRepositoryManager;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.FrameworkUtil;

/** Installs, updates, lists and removes the features that users add, through p2. Changes take effect at the next start. */
public final class Plugins {
    private static final String PRODUCT = "phasewright";
    private static final String GROUP = ".feature.group";
    private static final List<String> POINTS =
            List.of("solver.powerFlowSolvers", "solver.balancers", "model.validationRules", "io.formats");

    /** @param brings the ids of its solvers, rules and formats; known once the product has started with it */
    public record Feature(String id, String name, String version, List<String> brings) {}

    private final IProvisioningAgent agent;

    public Plugins() throws PluginFailure {
        try {
            Services.start();
            Bundle core = FrameworkUtil.getBundle(IProvisioningAgent.class);
            core.start(Bundle.START_TRANSIENT);
            BundleContext context = core.getBundleContext();
            agent = Optional.ofNullable(context.getServiceReference(IProvisioningAgent.class))
                    .map(context::getService)
                    .orElse(null);
        } catch (BundleException e) {
            throw new PluginFailure("The installer cannot start: " + e.getMessage());
        }
        if (agent == null || profile() == null) {
            throw new PluginFailure("This copy of Phasewright has no p2 profile. Unpack the archive again.");
        }
    }

    private IProfile profile() {
        return agent.getService(IProfileRegistry.class).getProfile(IProfileRegistry.SELF);
    }

    private List<IInstallableUnit> added() {
        return profile().query(new UserVisibleRootQuery(), null).stream()
                .filter(unit -> !unit.getId().equals(PRODUCT))
                .sorted()
                .toList();
    }

    public List<Feature> list() {
        return added().stream().map(this::describe).toList();
    }

    private Feature describe(IInstallableUnit unit) {
        Set<String> bundles = new HashSet<>();
        collect(unit, bundles);
        List<String> brings = POINTS.stream()
                .flatMap(point -> Arrays.stream(
                        RegistryFactory.getRegistry().getConfigurationElementsFor("org.phasewright." + point)))
                .filter(element -> bundles.contains(element.getContributor().getName()))
                .map(element -> element.getAttribute("id"))
                .filter(Objects::nonNull)
                .toList();
        return new Feature(
                unit.getId().replace(GROUP, ""),
                Objects.toString(unit.getProperty(IInstallableUnit.PROP_NAME, null), ""),
                unit.getVersion().toString(),
                brings);
    }

    /** A feature requires what it holds in one exact version, and what it merely needs in a range. */
    private void collect(IInstallableUnit unit, Set<String> ids) {
        if (ids.add(unit.getId()) && unit.getId().endsWith(GROUP)) {
            unit.getRequirements().stream()
                    .filter(required -> Arrays.stream(required.getMatches().getParameters())
                                            .filter(org.eclipse.equinox.p2.metadata.Version.class::isInstance)
                                            .count()
                                    == 1
                            && required.getMatches().toString().contains("version == "))
                    .flatMap(required ->
                            profile().query(QueryUtil.createMatchQuery(required.getMatches()), null).stream())
                    .forEach(held -> collect(held, ids));
        }
    }

    /** To be called when p2's user interface has started, and before its wizard opens. */
    public void prepareWizard() {
        RepositoryTracker usual = agent.getService(RepositoryTracker.class);
        if (!(usual instanceof HttpRefusingTracker)) {
            agent.registerService(RepositoryTracker.class.getName(), new HttpRefusingTracker(usual));
        }
    }

    /** For the command line, where p2 cannot ask whether to trust code. */
    public Plugins unattended(Consumer<String> warnings) {
        agent.registerService(UIServices.SERVICE_NAME, new Unattended(warnings));
        return this;
    }

    /**
     * Installs the newest version of each feature on a site, which is then remembered for updates.
     *
     * @param site a folder, a zip file or an address
     * @return none if all are installed already
     */
    public List<Feature> install(String site) throws PluginFailure {
        URI location = SiteAddresses.locate(site);
        boolean keep = sites().contains(location);
        try {
            List<Feature> installed = install(location, site, id -> true);
            keep = true;
            return installed;
        } finally {
            if (!keep) {
                sites().removeRepository(location);
                agent.getService(IArtifactRepositoryManager.class).removeRepository(location);
            }
            SavedSites.await();
        }
    }

    /**
     * Brings what was added to the newest version on the sites that are remembered.
     *
     * @param failures is told of each site that cannot be used; the others are still tried
     */
    public List<Feature> update(Consumer<String> failures) {
        Set<String> added = addedIds();
        Map<String, Feature> updated = new TreeMap<>();
        for (URI site : added.isEmpty()
                ? new URI[0]
                : sites().getKnownRepositories(IRepositoryManager.REPOSITORIES_NON_SYSTEM)) {
            try {
                install(SiteAddresses.locate(site.toString()), site.toString(), added::contains)
                        .forEach(feature -> updated.put(feature.id(), feature));
            } catch (PluginFailure e) {
                failures.accept(e.getMessage());
            }
        }
        SavedSites.await();
        return List.copyOf(updated.values());
    }

    private IMetadataRepositoryManager sites() {
        return agent.getService(IMetadataRepositoryManager.class);
    }

    private Set<String> addedIds() {
        return added().stream().map(IInstallableUnit::getId).collect(Collectors.toSet());
    }

    private List<Feature> install(URI location, String site, Predicate<String> chosen) throws PluginFailure {
        try {
            // A running workbench may hold what the site offered earlier.
            IArtifactRepositoryManager artifacts = agent.getService(IArtifactRepositoryManager.class);
            if (artifacts.contains(location)) {
                artifacts.refreshRepository(location, new NullProgressMonitor());
            }
            Set<IInstallableUnit> offered = (sites().contains(location)
                            ? sites().refreshRepository(location, new NullProgressMonitor())
                            : sites().loadRepository(location, new NullProgressMonitor()))
                    .query(QueryUtil.createLatestQuery(QueryUtil.createIUGroupQuery()), null)
                    .toSet();
            if (offered.isEmpty()) {
                throw new PluginFailure("The site " + site + " offers no feature.");
            }
            Set<String> added = addedIds();
            List<IInstallableUnit> wanted = offered.stream()
                    .filter(unit -> chosen.test(unit.getId()))
                    .filter(unit -> profile().query(QueryUtil.createIUQuery(unit.getId()), null).stream()
                            .allMatch(present -> added.contains(present.getId())
                                    && present.getVersion().compareTo(unit.getVersion()) < 0))
                    .sorted()
                    .toList();
            if (!wanted.isEmpty()) {
                perform(
                        new InstallOperation(new ProvisioningSession(agent), wanted),
                        "Cannot install from " + site,
                        location);
            }
            return wanted.stream().map(this::describe).toList();
        } catch (ProvisionException e) {
            throw PluginFailure.of("Cannot read " + site + " as a p2 site", e.getStatus());
        }
    }

    /** @param id of a feature, or of a solver, rule or format that it brings */
    public Feature remove(String id) throws PluginFailure {
        for (IInstallableUnit unit : added()) {
            Feature feature = describe(unit);
            if (id.equals(feature.id())
                    || id.equals(unit.getId())
                    || feature.brings().contains(id)) {
                perform(new UninstallOperation(new ProvisioningSession(agent), List.of(unit)), "Cannot remove " + id);
                return feature;
            }
        }
        throw new PluginFailure("No added plug-in is or brings " + id
                + ". Built-in solvers cannot be removed; plugins list shows what can.");
    }

    private static void perform(ProfileChangeOperation operation, String failure, URI... sites) throws PluginFailure {
        operation.getProvisioningContext().setMetadataRepositories(sites);
        operation.getProvisioningContext().setArtifactRepositories(sites);
        IStatus status = operation.resolveModal(new NullProgressMonitor());
        if (status.getSeverity() < IStatus.ERROR && operation.getProvisioningJob(new NullProgressMonitor()) != null) {
            status = operation.getProvisioningJob(new NullProgressMonitor()).runModal(new NullProgressMonitor());
        }
        if (status.getSeverity() >= IStatus.ERROR) {
            throw PluginFailure.of(failure, status);
        }
    }
}
