package org.phasewright.model.validation;

import org.eclipse.emf.ecore.EValidator;
import org.eclipse.emf.ecore.impl.MinimalEObjectImpl;
import org.phasewright.model.FeederPackage;
import org.phasewright.model.elements.Metamodel;

/**
 * The root of the generated classes. It registers the validator as the first object is made, so every EMF tool finds it, with or without OSGi.
 */
public abstract class ValidatedObject extends MinimalEObjectImpl.Container {
    static {
        Metamodel.load();
        EValidator.Descriptor validator = RuleValidator::new;
        EValidator.Registry.INSTANCE.put(FeederPackage.eINSTANCE, validator);
    }
}
