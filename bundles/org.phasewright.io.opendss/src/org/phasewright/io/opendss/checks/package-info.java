/** Solves a script as it stands, to warn where OpenDSS would act on the result. */
package org.phasewright.io.opendss.checks;
