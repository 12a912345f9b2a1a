/**
 */
package org.phasewright.model;


/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Bus</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * A point where equipment meets. Its phases are those that reach it from a source.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.phasewright.model.Bus#getBaseKv <em>Base Kv</em>}</li>
 *   <li>{@link org.phasewright.model.Bus#getMapX <em>Map X</em>}</li>
 *   <li>{@link org.phasewright.model.Bus#getMapY <em>Map Y</em>}</li>
 * </ul>
 *
 * @see org.phasewright.model.FeederPackage#getBus()
 * @generated
 */
public interface Bus extends Element, Placed {
	/**
	 * Returns the value of the '<em><b>Base Kv</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Base Kv</em>' attribute.
	 * @see #isSetBaseKv()
	 * @see #unsetBaseKv()
	 * @see #setBaseKv(double)
	 * @see org.phasewright.model.FeederPackage#getBus_BaseKv()
	 * @generated
	 */
	double getBaseKv();

	/**
	 * Sets the value of the '{@link org.phasewright.model.Bus#getBaseKv <em>Base Kv</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Base Kv</em>' attribute.
	 * @see #isSetBaseKv()
	 * @see #unsetBaseKv()
	 * @see #getBaseKv()
	 * @generated
	 */
	void setBaseKv(double value);

	/**
	 * Unsets the value of the '{@link org.phasewright.model.Bus#getBaseKv <em>Base Kv</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isSetBaseKv()
	 * @see #getBaseKv()
	 * @see #setBaseKv(double)
	 * @generated
	 */
	void unsetBaseKv();

	/**
	 * Returns whether the value of the '{@link org.phasewright.model.Bus#getBaseKv <em>Base Kv</em>}' attribute is set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return whether the value of the '<em>Base Kv</em>' attribute is set.
	 * @see #unsetBaseKv()
	 * @see #getBaseKv()
	 * @see #setBaseKv(double)
	 * @generated
	 */
	boolean isSetBaseKv();

	/**
	 * Returns the value of the '<em><b>Map X</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Map X</em>' attribute.
	 * @see #isSetMapX()
	 * @see #unsetMapX()
	 * @see #setMapX(double)
	 * @see org.phasewright.model.FeederPackage#getBus_MapX()
	 * @generated
	 */
	double getMapX();

	/**
	 * Sets the value of the '{@link org.phasewright.model.Bus#getMapX <em>Map X</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Map X</em>' attribute.
	 * @see #isSetMapX()
	 * @see #unsetMapX()
	 * @see #getMapX()
	 * @generated
	 */
	void setMapX(double value);

	/**
	 * Unsets the value of the '{@link org.phasewright.model.Bus#getMapX <em>Map X</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isSetMapX()
	 * @see #getMapX()
	 * @see #setMapX(double)
	 * @generated
	 */
	void unsetMapX();

	/**
	 * Returns whether the value of the '{@link org.phasewright.model.Bus#getMapX <em>Map X</em>}' attribute is set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return whether the value of the '<em>Map X</em>' attribute is set.
	 * @see #unsetMapX()
	 * @see #getMapX()
	 * @see #setMapX(double)
	 * @generated
	 */
	boolean isSetMapX();

	/**
	 * Returns the value of the '<em><b>Map Y</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Map Y</em>' attribute.
	 * @see #isSetMapY()
	 * @see #unsetMapY()
	 * @see #setMapY(double)
	 * @see org.phasewright.model.FeederPackage#getBus_MapY()
	 * @generated
	 */
	double getMapY();

	/**
	 * Sets the value of the '{@link org.phasewright.model.Bus#getMapY <em>Map Y</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Map Y</em>' attribute.
	 * @see #isSetMapY()
	 * @see #unsetMapY()
	 * @see #getMapY()
	 * @generated
	 */
	void setMapY(double value);

	/**
	 * Unsets the value of the '{@link org.phasewright.model.Bus#getMapY <em>Map Y</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isSetMapY()
	 * @see #getMapY()
	 * @see #setMapY(double)
	 * @generated
	 */
	void unsetMapY();

	/**
	 * Returns whether the value of the '{@link org.phasewright.model.Bus#getMapY <em>Map Y</em>}' attribute is set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return whether the value of the '<em>Map Y</em>' attribute is set.
	 * @see #unsetMapY()
	 * @see #getMapY()
	 * @see #setMapY(double)
	 * @generated
	 */
	boolean isSetMapY();

} // Bus
