/** JUnit 5 tests that every solver should pass. Extend one and give your solver's id; run it as a plug-in test. */
package org.phasewright.solver.conformance;
