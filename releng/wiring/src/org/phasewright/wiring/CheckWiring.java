package org.phasewright.wiring;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.osgi.framework.Bundle;
import org.osgi.framework.launch.Framework;
import org.osgi.framework.launch.FrameworkFactory;
import org.osgi.framework.wiring.BundleRequirement;
import org.osgi.framework.wiring.BundleRevision;
import org.osgi.framework.wiring.BundleWiring;
import org.osgi.framework.wiring.FrameworkWiring;

/**
 * Resolves the bundles of an archive, and fails on every optional or dynamic import that nothing satisfies and that is not
 * listed as unreachable. The build ships only what is required, so such a gap otherwise first shows on a user's file.
 */
public final class CheckWiring {
    private static final Pattern WANTED = Pattern.compile("\\(osgi\\.wiring\\.(?:package|bundle)=([^)]+)\\)");

    private CheckWiring() {}

    /** Takes the plugins folder, the list of what may be absent, and a scratch folder. */
    public static void main(String[] arguments) throws Exception {
        Framework framework = ServiceLoader.load(FrameworkFactory.class)
                .findFirst()
                .orElseThrow()
                .newFramework(Map.of("org.osgi.framework.storage", arguments[2]));
        framework.init();
        for (File plugin : new File(arguments[0]).listFiles((folder, name) -> !name.startsWith("org.eclipse.osgi_"))) {
            framework.getBundleContext().installBundle("reference:file:" + plugin.getAbsolutePath());
        }
        Set<String> gaps = gaps(framework);
        List<String> faults = new ArrayList<>();
        Set<String> unexplained = new TreeSet<>(gaps);
        for (String line : Files.readAllLines(Path.of(arguments[1]))) {
            if (!line.isBlank() && !line.startsWith("#") && !unexplained.remove(line)) {
                faults.add("No longer absent; remove it from " + arguments[1] + ": " + line);
            }
        }
        unexplained.forEach(
                gap -> faults.add("Not wired; ship it, or say in " + arguments[1] + " why no user reaches it: " + gap));
        faults.forEach(System.err::println);
        if (faults.isEmpty()) {
            System.out.println("ok: all imports are wired, but for " + gaps.size() + " that no user reaches");
        }
        System.exit(faults.isEmpty() ? 0 : 1);
    }

    /** Each as the bundle, a space, and the package or bundle that it lacks. */
    private static Set<String> gaps(Framework framework) {
        FrameworkWiring resolver = framework.adapt(FrameworkWiring.class);
        resolver.resolveBundles(null);
        Set<String> gaps = new TreeSet<>();
        for (Bundle bundle : framework.getBundleContext().getBundles()) {
            if (bundle.adapt(BundleWiring.class) == null) {
                gaps.add(bundle.getSymbolicName() + " (does not resolve)");
            }
            for (BundleRequirement need : bundle.adapt(BundleRevision.class).getDeclaredRequirements(null)) {
                Matcher wanted = WANTED.matcher(need.getDirectives().getOrDefault("filter", ""));
                if (wanted.find() && resolver.findProviders(need).isEmpty()) {
                    gaps.add(bundle.getSymbolicName() + " " + wanted.group(1));
                }
            }
        }
        return gaps;
    }
}
