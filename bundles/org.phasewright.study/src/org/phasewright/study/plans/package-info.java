/** What is asked of balancing and what it gives: plans, their worth, and the recommendation. */
package org.phasewright.study.plans;
