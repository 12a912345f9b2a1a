/** The format of OpenDSS scripts. */
package org.phasewright.io.opendss;
