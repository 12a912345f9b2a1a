package org.phasewright.diagram;

import org.phasewright.model.Fuse;
import org.phasewright.model.Protection;

/**
 * Where the symbol of a fuse, recloser or relay stands.
 *
 * @param dx with dy, the direction of the link there
 * @param footX with footY, its point on the link. The symbol stands there too, unless the link has no room for it
 */
public record Mount(Protection device, double x, double y, double dx, double dy, double footX, double footY) {
    /** Half the length of any of the symbols. */
    static final double HALF = 9;

    static final double FUSE_HALF_WIDTH = 4;

    public Extent bounds() {
        if (!(device instanceof Fuse)) {
            return Extent.centred(x, y, HALF, HALF);
        }
        return Extent.centred(
                x,
                y,
                HALF * Math.abs(dx) + FUSE_HALF_WIDTH * Math.abs(dy),
                HALF * Math.abs(dy) + FUSE_HALF_WIDTH * Math.abs(dx));
    }

    /** What can be clicked: the same for all, however slim the symbol. */
    public Extent target() {
        return Extent.centred(x, y, HALF + 1, HALF + 1);
    }

    public boolean standsAside() {
        return x != footX || y != footY;
    }

    /** From its link to its symbol. */
    double[] leader() {
        return new double[] {footX, footY, x, y};
    }

    public boolean reaches(Extent view) {
        return Extent.around(leader()).grown(Symbols.REACH).meets(view);
    }
}
