/** A power flow as text, tables, CSV and JSON. */
package org.phasewright.report.flows;
