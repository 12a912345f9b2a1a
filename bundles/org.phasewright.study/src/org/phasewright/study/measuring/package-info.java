/** Derives totals and extremes from solved voltages. */
package org.phasewright.study.measuring;
