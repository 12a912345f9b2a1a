/** Turns a script's objects into the elements of a feeder. */
package org.phasewright.io.opendss.builders;
