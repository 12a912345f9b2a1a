/** The results of a power flow. */
package org.phasewright.study.results;
