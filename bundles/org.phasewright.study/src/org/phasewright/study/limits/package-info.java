/** Holds a changed feeder to the limits, and to today's violations, in some load states. */
package org.phasewright.study.limits;
