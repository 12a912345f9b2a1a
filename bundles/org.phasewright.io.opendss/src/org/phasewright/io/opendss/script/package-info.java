/** Runs a script's commands, and holds the objects that they define. */
package org.phasewright.io.opendss.script;
