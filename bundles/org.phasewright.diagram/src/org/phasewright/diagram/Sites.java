package org.phasewright.diagram;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.phasewright.model.Element;
import org.phasewright.model.Feeder;
import org.phasewright.model.Placed;
import org.phasewright.model.Protection;
import org.phasewright.model.Shunt;
import org.phasewright.model.elements.Elements;

/** Where the symbol of each element lies, and what room the symbols and lines leave. */
final class Sites {
    /** @param span the length of a link; infinite for anything else */
    record Site(Element element, Extent symbol, double span) {
        /** Where a violation is marked. Protection has it at a corner, since the mark would hide all of so small a symbol. */
        Extent marked() {
            return element instanceof Protection ? Extent.centred(symbol.x(), symbol.y() - 3, 0, 0) : symbol;
        }
    }

    private final Routes routes;
    private final Mounts mounts;
    private final Map<String, Site> byId = new LinkedHashMap<>();
    private Occupancy taken;

    Sites(Feeder feeder, Routes routes, Mounts mounts) {
        this.mounts = mounts;
        this.routes = routes;
        for (Placed placed : Elements.all(feeder, Placed.class)) {
            add((Element) placed, Symbols.bounds(placed, routes.isGeographic()), Double.POSITIVE_INFINITY);
        }
        for (Edge edge : routes.edges()) {
            add(
                    edge.link(),
                    Symbols.bounds(edge.link(), routes.of(edge)),
                    Math.hypot(
                            edge.from().getX() - edge.to().getX(),
                            edge.from().getY() - edge.to().getY()));
        }
        mounts.all().forEach(mount -> add(mount.device(), mount.bounds(), Double.POSITIVE_INFINITY));
    }

    private void add(Element element, Extent symbol, double span) {
        byId.putIfAbsent(element.getId(), new Site(element, symbol, span));
    }

    /** Buses and shunts, then links, then protection. */
    Collection<Site> all() {
        return byId.values();
    }

    Optional<Site> of(String id) {
        return Optional.ofNullable(byId.get(id));
    }

    boolean isFree(Extent box) {
        if (taken == null) {
            taken = new Occupancy();
            for (Edge edge : routes.edges()) {
                double[] route = routes.of(edge);
                taken.addLine(route);
                taken.addBox(Symbols.bounds(edge.link(), route));
            }
            for (Mount mount : mounts.all()) {
                taken.addBox(mount.bounds());
                if (mount.standsAside()) {
                    taken.addLine(mount.leader());
                }
            }
            for (Site site : all()) {
                if (site.element instanceof Placed) {
                    taken.addBox(site.symbol);
                }
                if (site.element instanceof Shunt shunt) {
                    taken.addLine(routes.lead(shunt));
                }
            }
        }
        return taken.isFree(box);
    }
}
