/** Charts, and the colours of results on a diagram. */
package org.phasewright.report.pictures;
