package org.phasewright.model.elements;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.phasewright.model.Customer;
import org.phasewright.model.Feeder;
import org.phasewright.model.Generator;
import org.phasewright.model.GeneratorKind;
import org.phasewright.model.Inverter;
import org.phasewright.model.Load;
import org.phasewright.model.topology.Terminal;

/** Which loads and generators are one customer. */
public final class Premises {
    /** What names add to that of a site to tell its parts apart. */
    private static final Pattern ROLE = Pattern.compile(
            "pvsystem|pv|solar|roof(top)?|battery|batt?|storage|b?ess|gen(erator)?|load|house|home|[^\\p{L}\\p{N}]");

    private Premises() {}

    /**
     * The customers of one bus, by premises, the loads first. A generator belongs to the loads that it is named after.
     * Failing that, solar and batteries belong to the only premises on their phases.
     */
    public static List<List<Customer>> group(List<Customer> atBus) {
        Map<Object, List<Customer>> ofLoads = atBus.stream()
                .filter(Load.class::isInstance)
                .collect(Collectors.groupingBy(Premises::of, LinkedHashMap::new, Collectors.toList()));
        Map<Object, List<Customer>> all = new LinkedHashMap<>();
        ofLoads.forEach((key, loads) -> all.put(key, new ArrayList<>(loads)));
        for (Customer customer : atBus) {
            if (customer instanceof Generator generator) {
                Object key = host(generator, ofLoads.values())
                        .map(loads -> of(loads.get(0)))
                        .orElse(generator);
                all.computeIfAbsent(key, alone -> new ArrayList<>()).add(generator);
            }
        }
        return List.copyOf(all.values());
    }

    private static Optional<List<Customer>> host(Generator generator, Collection<List<Customer>> premises) {
        String site = site(generator.getName());
        List<List<Customer>> named = premises.stream()
                .filter(loads -> !site.isEmpty()
                        && loads.stream()
                                .map(Load.class::cast)
                                .anyMatch(load ->
                                        site.equals(site(load.getName())) || site.equals(site(load.getPremises()))))
                .toList();
        if (named.isEmpty()) {
            named = premises.stream()
                    .filter(loads -> loads.stream().anyMatch(load -> mentions(generator.getName(), load.getName())))
                    .toList();
        }
        boolean domestic = generator instanceof Inverter || generator.getKind() == GeneratorKind.PV;
        List<List<Customer>> found = named.size() == 1 || !domestic
                ? named
                : premises.stream()
                        .filter(loads -> phases(loads).containsAll(phases(List.of(generator))))
                        .toList();
        return found.stream()
                .filter(loads ->
                        found.size() == 1 && loads.stream().noneMatch(load -> ((Load) load).isGenerationApart()))
                .findFirst();
    }

    /** Whether a name holds that of a customer as words of their own, as powerwall_jones_2 holds jones. Numbers alone say too little. */
    public static boolean mentions(String name, String customer) {
        List<String> own = words(customer);
        return own.stream().anyMatch(word -> !site(word).matches("\\d*"))
                && Collections.indexOfSubList(words(name), own) >= 0;
    }

    private static List<String> words(String name) {
        return List.of(Objects.toString(name, "").toLowerCase(Locale.ROOT).split("[^\\p{L}\\p{N}]+"));
    }

    private static String site(String name) {
        return name == null ? "" : ROLE.matcher(name.toLowerCase(Locale.ROOT)).replaceAll("");
    }

    private static Set<Integer> phases(List<Customer> customers) {
        return customers.stream()
                .flatMap(
                        each -> Arrays.stream(Terminal.of(each).get(0).phases()).boxed())
                .collect(Collectors.toSet());
    }

    /** Lets each of the customers move on its own. A generator is parted together with the others of its premises. */
    public static void part(List<Customer> customers) {
        Set<Customer> parted = new HashSet<>(customers);
        customers.stream()
                .limit(1)
                .flatMap(any -> Elements.all((Feeder) any.eContainer(), Customer.class).stream())
                .filter(each -> each.getBus() != null)
                .collect(Collectors.groupingBy(Customer::getBus))
                .values()
                .stream()
                .flatMap(atBus -> group(atBus).stream())
                .forEach(together -> part(together, parted));
    }

    private static void part(List<Customer> together, Set<Customer> parted) {
        boolean generatorParted =
                together.stream().anyMatch(each -> each instanceof Generator && parted.contains(each));
        for (Customer customer : together) {
            if (customer instanceof Load load && (generatorParted || parted.contains(load))) {
                load.setGenerationApart(true);
                load.setPremises(parted.contains(load) ? null : load.getPremises());
            }
        }
    }

    /** Equal for the loads of one premises, which move together. */
    public static Object of(Customer customer) {
        return customer instanceof Load load
                        && load.getPremises() != null
                        && !load.getPremises().isBlank()
                ? List.of(load.getBus(), load.getPremises().strip().toLowerCase(Locale.ROOT))
                : customer;
    }

    /** The loads of one premises count once. */
    public static int customers(List<Load> loads) {
        return loads.stream().collect(Collectors.toMap(Premises::of, Load::getCustomers, Math::max)).values().stream()
                .mapToInt(Integer::intValue)
                .sum();
    }
}
