/** Results as Phasewright's own command line and workbench show them: texts, tables, charts and colours. */
package org.phasewright.api.frontend;
