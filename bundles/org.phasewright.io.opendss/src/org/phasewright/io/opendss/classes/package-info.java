/** OpenDSS's classes: their properties, defaults and side effects. */
package org.phasewright.io.opendss.classes;
