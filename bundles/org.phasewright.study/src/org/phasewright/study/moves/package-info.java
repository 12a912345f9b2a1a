/** What a crew can reconnect, and making such moves in a feeder. */
package org.phasewright.study.moves;
