package org.phasewright.editor.document;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.phasewright.common.text.NumberText;
import org.phasewright.model.Bus;
import org.phasewright.model.Element;
import org.phasewright.model.Feeder;
import org.phasewright.model.FeederPackage.Literals;
import org.phasewright.model.Line;
import org.phasewright.model.Protection;
import org.phasewright.model.elements.Attachments;
import org.phasewright.model.elements.Elements;
import org.phasewright.model.elements.Names;
import org.phasewright.model.topology.Topology;

/** Puts a bus into a line. The two parts together are the line as it was. */
public final class LineSplit {
    private LineSplit() {}

    /**
     * Inside a command.
     *
     * @param share of the length that lies between the line's first bus and the new one
     */
    public static Line split(Feeder feeder, Line line, Bus bus, double share) {
        Line rest = EcoreUtil.copy(line);
        rest.setId(null);
        rest.setName(Names.of(feeder, line.eClass()).like(Elements.name(line)));
        if (Stream.of(line.getFrom(), line.getTo()).allMatch(end -> end.isSetMapX() && end.isSetMapY())
                && !bus.isSetMapX()) {
            bus.setMapX(line.getFrom().getMapX()
                    + share * (line.getTo().getMapX() - line.getFrom().getMapX()));
            bus.setMapY(line.getFrom().getMapY()
                    + share * (line.getTo().getMapY() - line.getFrom().getMapY()));
        }
        if (line.getFrom().isSetBaseKv() && !bus.isSetBaseKv()) {
            bus.setBaseKv(line.getFrom().getBaseKv());
        }
        for (EAttribute part :
                List.of(Literals.LINE__LENGTH, Literals.BRANCH__RESISTANCE_OHM, Literals.BRANCH__REACTANCE_OHM)) {
            double whole = (Double) line.eGet(part);
            if (whole != 0) {
                line.eSet(part, NumberText.tidy(whole * share));
                rest.eSet(part, NumberText.tidy(whole * (1 - share)));
            }
        }
        // Protection stays at the bus where it measures, and a move cost with the part at the tap.
        for (Element attachment : Attachments.of(feeder, Set.of(line))) {
            int end = attachment instanceof Protection device
                    ? device.getEnd()
                    : Attachments.supplyEnd(new Topology(feeder), line);
            if (end > 1) {
                Attachments.attach(attachment, rest);
            }
        }
        rest.setFrom(bus);
        line.setTo(bus);
        line.setToPhases(null);
        return Elements.add(feeder, rest);
    }
}
