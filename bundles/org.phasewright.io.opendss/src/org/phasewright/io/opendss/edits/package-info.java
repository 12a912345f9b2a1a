/** Writes a plan as commands that follow a script. */
package org.phasewright.io.opendss.edits;
