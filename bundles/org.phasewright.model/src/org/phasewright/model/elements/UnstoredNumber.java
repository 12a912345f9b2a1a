package org.phasewright.model.elements;

import java.util.Map;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EcoreFactory;
import org.eclipse.emf.ecore.EcorePackage;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** Makes an attribute of no class, which carries a label and bounds as those of the metamodel do. */
final class UnstoredNumber {
    private UnstoredNumber() {}

    static EAttribute attribute(String name, Map<String, String> details) {
        EAttribute attribute = EcoreFactory.eINSTANCE.createEAttribute();
        attribute.setName(name);
        attribute.setEType(EcorePackage.Literals.EDOUBLE);
        attribute.setUnsettable(true);
        details.forEach((key, value) -> EcoreUtil.setAnnotation(attribute, Property.SOURCE, key, value));
        return attribute;
    }
}
