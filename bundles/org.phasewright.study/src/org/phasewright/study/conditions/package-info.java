/** The load states in which plans are judged: operating conditions, and the year that their savings are counted over. */
package org.phasewright.study.conditions;
