/** The way from the API's results to what they hold, for this bundle alone. */
package org.phasewright.api.internal;
