/** The printable report of a plan. */
package org.phasewright.report.html;
