/** Runs a power flow over a period, with the controls acting. */
package org.phasewright.study.flow;
