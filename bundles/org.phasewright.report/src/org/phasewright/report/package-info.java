/** Tables of texts, and how figures are written. */
package org.phasewright.report;
