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
 *   <li>{@link org.phasewright.model.Generator#getHoldPu <em>Hold Pu</em>}</li>
 *   <li>{@link org.phasewright.model.Generator#getMaxKvar <em>Max Kvar</em>}</li>
 *   <li>{@link org.phasewright.model.Generator#getMinKvar <em>Min Kvar</em>}</li>
 *   <li>{@link org.phasewright.model.Generator#isCurrentLimited <em>Current Limited</em>}</li>
 *   <li>{@link org.phasewright.model.Generator#isBalanced <em>Balanced</em>}</li>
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

	/**
	 * Returns the value of the '<em><b>Hold Pu</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Hold Pu</em>' attribute.
	 * @see #isSetHoldPu()
	 * @see #unsetHoldPu()
	 * @see #setHoldPu(double)
	 * @see org.phasewright.model.FeederPackage#getGenerator_HoldPu()
	 * @generated
	 */
	double getHoldPu();

	/**
	 * Sets the value of the '{@link org.phasewright.model.Generator#getHoldPu <em>Hold Pu</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Hold Pu</em>' attribute.
	 * @see #isSetHoldPu()
	 * @see #unsetHoldPu()
	 * @see #getHoldPu()
	 * @generated
	 */
	void setHoldPu(double value);

	/**
	 * Unsets the value of the '{@link org.phasewright.model.Generator#getHoldPu <em>Hold Pu</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isSetHoldPu()
	 * @see #getHoldPu()
	 * @see #setHoldPu(double)
	 * @generated
	 */
	void unsetHoldPu();

	/**
	 * Returns whether the value of the '{@link org.phasewright.model.Generator#getHoldPu <em>Hold Pu</em>}' attribute is set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return whether the value of the '<em>Hold Pu</em>' attribute is set.
	 * @see #unsetHoldPu()
	 * @see #getHoldPu()
	 * @see #setHoldPu(double)
	 * @generated
	 */
	boolean isSetHoldPu();

	/**
	 * Returns the value of the '<em><b>Max Kvar</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Max Kvar</em>' attribute.
	 * @see #isSetMaxKvar()
	 * @see #unsetMaxKvar()
	 * @see #setMaxKvar(double)
	 * @see org.phasewright.model.FeederPackage#getGenerator_MaxKvar()
	 * @generated
	 */
	double getMaxKvar();

	/**
	 * Sets the value of the '{@link org.phasewright.model.Generator#getMaxKvar <em>Max Kvar</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Max Kvar</em>' attribute.
	 * @see #isSetMaxKvar()
	 * @see #unsetMaxKvar()
	 * @see #getMaxKvar()
	 * @generated
	 */
	void setMaxKvar(double value);

	/**
	 * Unsets the value of the '{@link org.phasewright.model.Generator#getMaxKvar <em>Max Kvar</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isSetMaxKvar()
	 * @see #getMaxKvar()
	 * @see #setMaxKvar(double)
	 * @generated
	 */
	void unsetMaxKvar();

	/**
	 * Returns whether the value of the '{@link org.phasewright.model.Generator#getMaxKvar <em>Max Kvar</em>}' attribute is set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return whether the value of the '<em>Max Kvar</em>' attribute is set.
	 * @see #unsetMaxKvar()
	 * @see #getMaxKvar()
	 * @see #setMaxKvar(double)
	 * @generated
	 */
	boolean isSetMaxKvar();

	/**
	 * Returns the value of the '<em><b>Min Kvar</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Min Kvar</em>' attribute.
	 * @see #isSetMinKvar()
	 * @see #unsetMinKvar()
	 * @see #setMinKvar(double)
	 * @see org.phasewright.model.FeederPackage#getGenerator_MinKvar()
	 * @generated
	 */
	double getMinKvar();

	/**
	 * Sets the value of the '{@link org.phasewright.model.Generator#getMinKvar <em>Min Kvar</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Min Kvar</em>' attribute.
	 * @see #isSetMinKvar()
	 * @see #unsetMinKvar()
	 * @see #getMinKvar()
	 * @generated
	 */
	void setMinKvar(double value);

	/**
	 * Unsets the value of the '{@link org.phasewright.model.Generator#getMinKvar <em>Min Kvar</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isSetMinKvar()
	 * @see #getMinKvar()
	 * @see #setMinKvar(double)
	 * @generated
	 */
	void unsetMinKvar();

	/**
	 * Returns whether the value of the '{@link org.phasewright.model.Generator#getMinKvar <em>Min Kvar</em>}' attribute is set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return whether the value of the '<em>Min Kvar</em>' attribute is set.
	 * @see #unsetMinKvar()
	 * @see #getMinKvar()
	 * @see #setMinKvar(double)
	 * @generated
	 */
	boolean isSetMinKvar();

	/**
	 * Returns the value of the '<em><b>Current Limited</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Current Limited</em>' attribute.
	 * @see #setCurrentLimited(boolean)
	 * @see org.phasewright.model.FeederPackage#getGenerator_CurrentLimited()
	 * @generated
	 */
	boolean isCurrentLimited();

	/**
	 * Sets the value of the '{@link org.phasewright.model.Generator#isCurrentLimited <em>Current Limited</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Current Limited</em>' attribute.
	 * @see #isCurrentLimited()
	 * @generated
	 */
	void setCurrentLimited(boolean value);

	/**
	 * Returns the value of the '<em><b>Balanced</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Balanced</em>' attribute.
	 * @see #setBalanced(boolean)
	 * @see org.phasewright.model.FeederPackage#getGenerator_Balanced()
	 * @generated
	 */
	boolean isBalanced();

	/**
	 * Sets the value of the '{@link org.phasewright.model.Generator#isBalanced <em>Balanced</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Balanced</em>' attribute.
	 * @see #isBalanced()
	 * @generated
	 */
	void setBalanced(boolean value);

} // Generator
