/** Conductors and transformers that can be picked by name. */
package org.phasewright.io.tables.library;
