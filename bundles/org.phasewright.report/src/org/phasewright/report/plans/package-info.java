/** Plans as text, tables and JSON. */
package org.phasewright.report.plans;
