/**
 */
package org.phasewright.model;


/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Generator</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * Power fed into the feeder.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.phasewright.model.Generator#getKind <em>Kind</em>}</li>
 * </ul>
 *
 * @see org.phasewright.model.FeederPackage#getGenerator()
 * @generated
 */
public interface Generator extends Customer {
	/**
	 * Returns the value of the '<em><b>Kind</b></em>' attribute.
	 * The literals are from the enumeration {@link org.phasewright.model.GeneratorKind}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Kind</em>' attribute.
	 * @see org.phasewright.model.GeneratorKind
	 * @see #setKind(GeneratorKind)
	 * @see org.phasewright.model.FeederPackage#getGenerator_Kind()
	 * @generated
	 */
	GeneratorKind getKind();

	/**
	 * Sets the value of the '{@link org.phasewright.model.Generator#getKind <em>Kind</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Kind</em>' attribute.
	 * @see org.phasewright.model.GeneratorKind
	 * @see #getKind()
	 * @generated
	 */
	void setKind(GeneratorKind value);

} // Generator
