package org.phasewright.model.rules;

import org.eclipse.emf.ecore.EObject;

/** Receives what a rule finds. A message gives the cause and the remedy; the element is named for you. */
public interface Findings {
    /** Something that stops every study. */
    void error(EObject element, String message);

    /** Something legal but probably wrong. */
    void warning(EObject element, String message);

    /** Something worth knowing. */
    void info(EObject element, String message);
}
