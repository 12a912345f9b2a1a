/** Poses a feeder to a balancer, and checks what that proposes. */
package org.phasewright.study.search;
