/** Runs a balancing, and verifies and orders its plans. */
package org.phasewright.study.balance;
