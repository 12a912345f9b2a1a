/**
 */
package org.phasewright.model;

import org.eclipse.emf.ecore.EObject;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Wire</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * One wire or cable of a geometry.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.phasewright.model.Wire#getHorizontalM <em>Horizontal M</em>}</li>
 *   <li>{@link org.phasewright.model.Wire#getHeightM <em>Height M</em>}</li>
 *   <li>{@link org.phasewright.model.Wire#getRadiusM <em>Radius M</em>}</li>
 *   <li>{@link org.phasewright.model.Wire#getGmrM <em>Gmr M</em>}</li>
 *   <li>{@link org.phasewright.model.Wire#getAcOhmPerKm <em>Ac Ohm Per Km</em>}</li>
 *   <li>{@link org.phasewright.model.Wire#getDcOhmPerKm <em>Dc Ohm Per Km</em>}</li>
 *   <li>{@link org.phasewright.model.Wire#isGrounded <em>Grounded</em>}</li>
 *   <li>{@link org.phasewright.model.Wire#getScreenOhmPerKm <em>Screen Ohm Per Km</em>}</li>
 *   <li>{@link org.phasewright.model.Wire#getScreenRadiusM <em>Screen Radius M</em>}</li>
 *   <li>{@link org.phasewright.model.Wire#getScreenGmrM <em>Screen Gmr M</em>}</li>
 *   <li>{@link org.phasewright.model.Wire#getScreenStrands <em>Screen Strands</em>}</li>
 *   <li>{@link org.phasewright.model.Wire#getInsulationNfPerKm <em>Insulation Nf Per Km</em>}</li>
 * </ul>
 *
 * @see org.phasewright.model.FeederPackage#getWire()
 * @generated
 */
public interface Wire extends EObject {
	/**
	 * Returns the value of the '<em><b>Horizontal M</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Horizontal M</em>' attribute.
	 * @see #setHorizontalM(double)
	 * @see org.phasewright.model.FeederPackage#getWire_HorizontalM()
	 * @generated
	 */
	double getHorizontalM();

	/**
	 * Sets the value of the '{@link org.phasewright.model.Wire#getHorizontalM <em>Horizontal M</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Horizontal M</em>' attribute.
	 * @see #getHorizontalM()
	 * @generated
	 */
	void setHorizontalM(double value);

	/**
	 * Returns the value of the '<em><b>Height M</b></em>' attribute.
	 * The default value is <code>"10"</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Height M</em>' attribute.
	 * @see #setHeightM(double)
	 * @see org.phasewright.model.FeederPackage#getWire_HeightM()
	 * @generated
	 */
	double getHeightM();

	/**
	 * Sets the value of the '{@link org.phasewright.model.Wire#getHeightM <em>Height M</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Height M</em>' attribute.
	 * @see #getHeightM()
	 * @generated
	 */
	void setHeightM(double value);

	/**
	 * Returns the value of the '<em><b>Radius M</b></em>' attribute.
	 * The default value is <code>"0.009"</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Radius M</em>' attribute.
	 * @see #setRadiusM(double)
	 * @see org.phasewright.model.FeederPackage#getWire_RadiusM()
	 * @generated
	 */
	double getRadiusM();

	/**
	 * Sets the value of the '{@link org.phasewright.model.Wire#getRadiusM <em>Radius M</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Radius M</em>' attribute.
	 * @see #getRadiusM()
	 * @generated
	 */
	void setRadiusM(double value);

	/**
	 * Returns the value of the '<em><b>Gmr M</b></em>' attribute.
	 * The default value is <code>"0.007"</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Gmr M</em>' attribute.
	 * @see #setGmrM(double)
	 * @see org.phasewright.model.FeederPackage#getWire_GmrM()
	 * @generated
	 */
	double getGmrM();

	/**
	 * Sets the value of the '{@link org.phasewright.model.Wire#getGmrM <em>Gmr M</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Gmr M</em>' attribute.
	 * @see #getGmrM()
	 * @generated
	 */
	void setGmrM(double value);

	/**
	 * Returns the value of the '<em><b>Ac Ohm Per Km</b></em>' attribute.
	 * The default value is <code>"0.2"</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Ac Ohm Per Km</em>' attribute.
	 * @see #setAcOhmPerKm(double)
	 * @see org.phasewright.model.FeederPackage#getWire_AcOhmPerKm()
	 * @generated
	 */
	double getAcOhmPerKm();

	/**
	 * Sets the value of the '{@link org.phasewright.model.Wire#getAcOhmPerKm <em>Ac Ohm Per Km</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Ac Ohm Per Km</em>' attribute.
	 * @see #getAcOhmPerKm()
	 * @generated
	 */
	void setAcOhmPerKm(double value);

	/**
	 * Returns the value of the '<em><b>Dc Ohm Per Km</b></em>' attribute.
	 * The default value is <code>"0.196"</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Dc Ohm Per Km</em>' attribute.
	 * @see #setDcOhmPerKm(double)
	 * @see org.phasewright.model.FeederPackage#getWire_DcOhmPerKm()
	 * @generated
	 */
	double getDcOhmPerKm();

	/**
	 * Sets the value of the '{@link org.phasewright.model.Wire#getDcOhmPerKm <em>Dc Ohm Per Km</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Dc Ohm Per Km</em>' attribute.
	 * @see #getDcOhmPerKm()
	 * @generated
	 */
	void setDcOhmPerKm(double value);

	/**
	 * Returns the value of the '<em><b>Grounded</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Grounded</em>' attribute.
	 * @see #setGrounded(boolean)
	 * @see org.phasewright.model.FeederPackage#getWire_Grounded()
	 * @generated
	 */
	boolean isGrounded();

	/**
	 * Sets the value of the '{@link org.phasewright.model.Wire#isGrounded <em>Grounded</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Grounded</em>' attribute.
	 * @see #isGrounded()
	 * @generated
	 */
	void setGrounded(boolean value);

	/**
	 * Returns the value of the '<em><b>Screen Ohm Per Km</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Screen Ohm Per Km</em>' attribute.
	 * @see #isSetScreenOhmPerKm()
	 * @see #unsetScreenOhmPerKm()
	 * @see #setScreenOhmPerKm(double)
	 * @see org.phasewright.model.FeederPackage#getWire_ScreenOhmPerKm()
	 * @generated
	 */
	double getScreenOhmPerKm();

	/**
	 * Sets the value of the '{@link org.phasewright.model.Wire#getScreenOhmPerKm <em>Screen Ohm Per Km</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Screen Ohm Per Km</em>' attribute.
	 * @see #isSetScreenOhmPerKm()
	 * @see #unsetScreenOhmPerKm()
	 * @see #getScreenOhmPerKm()
	 * @generated
	 */
	void setScreenOhmPerKm(double value);

	/**
	 * Unsets the value of the '{@link org.phasewright.model.Wire#getScreenOhmPerKm <em>Screen Ohm Per Km</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isSetScreenOhmPerKm()
	 * @see #getScreenOhmPerKm()
	 * @see #setScreenOhmPerKm(double)
	 * @generated
	 */
	void unsetScreenOhmPerKm();

	/**
	 * Returns whether the value of the '{@link org.phasewright.model.Wire#getScreenOhmPerKm <em>Screen Ohm Per Km</em>}' attribute is set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return whether the value of the '<em>Screen Ohm Per Km</em>' attribute is set.
	 * @see #unsetScreenOhmPerKm()
	 * @see #getScreenOhmPerKm()
	 * @see #setScreenOhmPerKm(double)
	 * @generated
	 */
	boolean isSetScreenOhmPerKm();

	/**
	 * Returns the value of the '<em><b>Screen Radius M</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Screen Radius M</em>' attribute.
	 * @see #isSetScreenRadiusM()
	 * @see #unsetScreenRadiusM()
	 * @see #setScreenRadiusM(double)
	 * @see org.phasewright.model.FeederPackage#getWire_ScreenRadiusM()
	 * @generated
	 */
	double getScreenRadiusM();

	/**
	 * Sets the value of the '{@link org.phasewright.model.Wire#getScreenRadiusM <em>Screen Radius M</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Screen Radius M</em>' attribute.
	 * @see #isSetScreenRadiusM()
	 * @see #unsetScreenRadiusM()
	 * @see #getScreenRadiusM()
	 * @generated
	 */
	void setScreenRadiusM(double value);

	/**
	 * Unsets the value of the '{@link org.phasewright.model.Wire#getScreenRadiusM <em>Screen Radius M</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isSetScreenRadiusM()
	 * @see #getScreenRadiusM()
	 * @see #setScreenRadiusM(double)
	 * @generated
	 */
	void unsetScreenRadiusM();

	/**
	 * Returns whether the value of the '{@link org.phasewright.model.Wire#getScreenRadiusM <em>Screen Radius M</em>}' attribute is set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return whether the value of the '<em>Screen Radius M</em>' attribute is set.
	 * @see #unsetScreenRadiusM()
	 * @see #getScreenRadiusM()
	 * @see #setScreenRadiusM(double)
	 * @generated
	 */
	boolean isSetScreenRadiusM();

	/**
	 * Returns the value of the '<em><b>Screen Gmr M</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Screen Gmr M</em>' attribute.
	 * @see #isSetScreenGmrM()
	 * @see #unsetScreenGmrM()
	 * @see #setScreenGmrM(double)
	 * @see org.phasewright.model.FeederPackage#getWire_ScreenGmrM()
	 * @generated
	 */
	double getScreenGmrM();

	/**
	 * Sets the value of the '{@link org.phasewright.model.Wire#getScreenGmrM <em>Screen Gmr M</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Screen Gmr M</em>' attribute.
	 * @see #isSetScreenGmrM()
	 * @see #unsetScreenGmrM()
	 * @see #getScreenGmrM()
	 * @generated
	 */
	void setScreenGmrM(double value);

	/**
	 * Unsets the value of the '{@link org.phasewright.model.Wire#getScreenGmrM <em>Screen Gmr M</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isSetScreenGmrM()
	 * @see #getScreenGmrM()
	 * @see #setScreenGmrM(double)
	 * @generated
	 */
	void unsetScreenGmrM();

	/**
	 * Returns whether the value of the '{@link org.phasewright.model.Wire#getScreenGmrM <em>Screen Gmr M</em>}' attribute is set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return whether the value of the '<em>Screen Gmr M</em>' attribute is set.
	 * @see #unsetScreenGmrM()
	 * @see #getScreenGmrM()
	 * @see #setScreenGmrM(double)
	 * @generated
	 */
	boolean isSetScreenGmrM();

	/**
	 * Returns the value of the '<em><b>Screen Strands</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Screen Strands</em>' attribute.
	 * @see #setScreenStrands(int)
	 * @see org.phasewright.model.FeederPackage#getWire_ScreenStrands()
	 * @generated
	 */
	int getScreenStrands();

	/**
	 * Sets the value of the '{@link org.phasewright.model.Wire#getScreenStrands <em>Screen Strands</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Screen Strands</em>' attribute.
	 * @see #getScreenStrands()
	 * @generated
	 */
	void setScreenStrands(int value);

	/**
	 * Returns the value of the '<em><b>Insulation Nf Per Km</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Insulation Nf Per Km</em>' attribute.
	 * @see #setInsulationNfPerKm(double)
	 * @see org.phasewright.model.FeederPackage#getWire_InsulationNfPerKm()
	 * @generated
	 */
	double getInsulationNfPerKm();

	/**
	 * Sets the value of the '{@link org.phasewright.model.Wire#getInsulationNfPerKm <em>Insulation Nf Per Km</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Insulation Nf Per Km</em>' attribute.
	 * @see #getInsulationNfPerKm()
	 * @generated
	 */
	void setInsulationNfPerKm(double value);

} // Wire
