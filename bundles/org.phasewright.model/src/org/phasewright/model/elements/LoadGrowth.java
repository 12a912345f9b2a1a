package org.phasewright.model.elements;

import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.phasewright.model.Element;
import org.phasewright.model.Feeder;
import org.phasewright.model.FeederPackage;
import org.phasewright.model.Load;
import org.phasewright.model.Numbers;
import org.phasewright.model.Profile;
import org.phasewright.model.problems.InvalidInputException;
import org.phasewright.model.topology.Legs;

/** Makes every load of a feeder larger or smaller. Unlike the load scale, it takes along readings, and loads that are exempt from that. */
public final class LoadGrowth {
    private LoadGrowth() {}

    /** @throws InvalidInputException unless the factor is above 0 */
    public static void apply(Feeder feeder, double factor) {
        if (!(factor > 0 && factor <= 100)) {
            throw new InvalidInputException("The load must be above 0 and at most 100 times today's.");
        }
        Set<EObject> usedByOthers = Elements.all(feeder, Element.class).stream()
                .filter(element -> !(element instanceof Load))
                .flatMap(element -> element.eCrossReferences().stream())
                .collect(Collectors.toSet());
        Names names = Names.of(feeder, FeederPackage.Literals.PROFILE);
        Map<Profile, Profile> grown = new HashMap<>();
        for (Load load : feeder.getLoads()) {
            for (int leg = 0; leg < 3; leg++) {
                Legs.setKva(load, leg, Legs.kva(load, leg).times(factor));
            }
            if (load.getProfile() != null && load.getProfile().isActual()) {
                load.setProfile(grown.computeIfAbsent(
                        load.getProfile(),
                        old -> scale(usedByOthers.contains(old) ? twin(feeder, old, names) : old, factor)));
            }
        }
        Elements.identify(feeder);
    }

    private static Profile twin(Feeder feeder, Profile profile, Names names) {
        Profile twin = EcoreUtil.copy(profile);
        twin.setId(null);
        twin.setName(names.like(Elements.name(profile)));
        return Elements.add(feeder, twin);
    }

    private static Profile scale(Profile profile, double factor) {
        profile.setValues(times(profile.getValues(), factor));
        if (Profiles.hasReactive(profile)) {
            profile.setReactiveValues(times(profile.getReactiveValues(), factor));
        }
        return profile;
    }

    private static Numbers times(Numbers values, double factor) {
        return Numbers.of(values.stream().map(value -> value * factor).toArray());
    }
}
