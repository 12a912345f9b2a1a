/**
 */
package org.phasewright.model;


/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Shunt Reactor</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * A shunt reactor.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.phasewright.model.ShuntReactor#getLossKw <em>Loss Kw</em>}</li>
 * </ul>
 *
 * @see org.phasewright.model.FeederPackage#getShuntReactor()
 * @generated
 */
public interface ShuntReactor extends Bank {
	/**
	 * Returns the value of the '<em><b>Loss Kw</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Loss Kw</em>' attribute.
	 * @see #setLossKw(double)
	 * @see org.phasewright.model.FeederPackage#getShuntReactor_LossKw()
	 * @generated
	 */
	double getLossKw();

	/**
	 * Sets the value of the '{@link org.phasewright.model.ShuntReactor#getLossKw <em>Loss Kw</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Loss Kw</em>' attribute.
	 * @see #getLossKw()
	 * @generated
	 */
	void setLossKw(double value);

} // ShuntReactor
