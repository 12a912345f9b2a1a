/**
 */
package org.phasewright.model.impl;

import org.eclipse.emf.common.notify.Notification;

import org.eclipse.emf.ecore.EClass;

import org.eclipse.emf.ecore.impl.ENotificationImpl;

import org.phasewright.model.FeederPackage;
import org.phasewright.model.Wire;

import org.phasewright.model.validation.ValidatedObject;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>Wire</b></em>'.
 * <!-- end-user-doc -->
 * <p>
 * The following features are implemented:
 * </p>
 * <ul>
 *   <li>{@link org.phasewright.model.impl.WireImpl#getHorizontalM <em>Horizontal M</em>}</li>
 *   <li>{@link org.phasewright.model.impl.WireImpl#getHeightM <em>Height M</em>}</li>
 *   <li>{@link org.phasewright.model.impl.WireImpl#getRadiusM <em>Radius M</em>}</li>
 *   <li>{@link org.phasewright.model.impl.WireImpl#getGmrM <em>Gmr M</em>}</li>
 *   <li>{@link org.phasewright.model.impl.WireImpl#getAcOhmPerKm <em>Ac Ohm Per Km</em>}</li>
 *   <li>{@link org.phasewright.model.impl.WireImpl#getDcOhmPerKm <em>Dc Ohm Per Km</em>}</li>
 *   <li>{@link org.phasewright.model.impl.WireImpl#isGrounded <em>Grounded</em>}</li>
 *   <li>{@link org.phasewright.model.impl.WireImpl#getScreenOhmPerKm <em>Screen Ohm Per Km</em>}</li>
 *   <li>{@link org.phasewright.model.impl.WireImpl#getScreenRadiusM <em>Screen Radius M</em>}</li>
 *   <li>{@link org.phasewright.model.impl.WireImpl#getScreenGmrM <em>Screen Gmr M</em>}</li>
 *   <li>{@link org.phasewright.model.impl.WireImpl#getScreenStrands <em>Screen Strands</em>}</li>
 *   <li>{@link org.phasewright.model.impl.WireImpl#getInsulationNfPerKm <em>Insulation Nf Per Km</em>}</li>
 * </ul>
 *
 * @generated
 */
public class WireImpl extends ValidatedObject implements Wire {
	/**
	 * The default value of the '{@link #getHorizontalM() <em>Horizontal M</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getHorizontalM()
	 * @generated
	 * @ordered
	 */
	protected static final double HORIZONTAL_M_EDEFAULT = 0.0;

	/**
	 * The cached value of the '{@link #getHorizontalM() <em>Horizontal M</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getHorizontalM()
	 * @generated
	 * @ordered
	 */
	protected double horizontalM = HORIZONTAL_M_EDEFAULT;

	/**
	 * The default value of the '{@link #getHeightM() <em>Height M</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getHeightM()
	 * @generated
	 * @ordered
	 */
	protected static final double HEIGHT_M_EDEFAULT = 10.0;

	/**
	 * The cached value of the '{@link #getHeightM() <em>Height M</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getHeightM()
	 * @generated
	 * @ordered
	 */
	protected double heightM = HEIGHT_M_EDEFAULT;

	/**
	 * The default value of the '{@link #getRadiusM() <em>Radius M</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getRadiusM()
	 * @generated
	 * @ordered
	 */
	protected static final double RADIUS_M_EDEFAULT = 0.009;

	/**
	 * The cached value of the '{@link #getRadiusM() <em>Radius M</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getRadiusM()
	 * @generated
	 * @ordered
	 */
	protected double radiusM = RADIUS_M_EDEFAULT;

	/**
	 * The default value of the '{@link #getGmrM() <em>Gmr M</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getGmrM()
	 * @generated
	 * @ordered
	 */
	protected static final double GMR_M_EDEFAULT = 0.007;

	/**
	 * The cached value of the '{@link #getGmrM() <em>Gmr M</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getGmrM()
	 * @generated
	 * @ordered
	 */
	protected double gmrM = GMR_M_EDEFAULT;

	/**
	 * The default value of the '{@link #getAcOhmPerKm() <em>Ac Ohm Per Km</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getAcOhmPerKm()
	 * @generated
	 * @ordered
	 */
	protected static final double AC_OHM_PER_KM_EDEFAULT = 0.2;

	/**
	 * The cached value of the '{@link #getAcOhmPerKm() <em>Ac Ohm Per Km</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getAcOhmPerKm()
	 * @generated
	 * @ordered
	 */
	protected double acOhmPerKm = AC_OHM_PER_KM_EDEFAULT;

	/**
	 * The default value of the '{@link #getDcOhmPerKm() <em>Dc Ohm Per Km</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getDcOhmPerKm()
	 * @generated
	 * @ordered
	 */
	protected static final double DC_OHM_PER_KM_EDEFAULT = 0.196;

	/**
	 * The cached value of the '{@link #getDcOhmPerKm() <em>Dc Ohm Per Km</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getDcOhmPerKm()
	 * @generated
	 * @ordered
	 */
	protected double dcOhmPerKm = DC_OHM_PER_KM_EDEFAULT;

	/**
	 * The default value of the '{@link #isGrounded() <em>Grounded</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isGrounded()
	 * @generated
	 * @ordered
	 */
	protected static final boolean GROUNDED_EDEFAULT = false;

	/**
	 * The cached value of the '{@link #isGrounded() <em>Grounded</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isGrounded()
	 * @generated
	 * @ordered
	 */
	protected boolean grounded = GROUNDED_EDEFAULT;

	/**
	 * The default value of the '{@link #getScreenOhmPerKm() <em>Screen Ohm Per Km</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getScreenOhmPerKm()
	 * @generated
	 * @ordered
	 */
	protected static final double SCREEN_OHM_PER_KM_EDEFAULT = 0.0;

	/**
	 * The cached value of the '{@link #getScreenOhmPerKm() <em>Screen Ohm Per Km</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getScreenOhmPerKm()
	 * @generated
	 * @ordered
	 */
	protected double screenOhmPerKm = SCREEN_OHM_PER_KM_EDEFAULT;

	/**
	 * This is true if the Screen Ohm Per Km attribute has been set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	protected boolean screenOhmPerKmESet;

	/**
	 * The default value of the '{@link #getScreenRadiusM() <em>Screen Radius M</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getScreenRadiusM()
	 * @generated
	 * @ordered
	 */
	protected static final double SCREEN_RADIUS_M_EDEFAULT = 0.0;

	/**
	 * The cached value of the '{@link #getScreenRadiusM() <em>Screen Radius M</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getScreenRadiusM()
	 * @generated
	 * @ordered
	 */
	protected double screenRadiusM = SCREEN_RADIUS_M_EDEFAULT;

	/**
	 * This is true if the Screen Radius M attribute has been set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	protected boolean screenRadiusMESet;

	/**
	 * The default value of the '{@link #getScreenGmrM() <em>Screen Gmr M</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getScreenGmrM()
	 * @generated
	 * @ordered
	 */
	protected static final double SCREEN_GMR_M_EDEFAULT = 0.0;

	/**
	 * The cached value of the '{@link #getScreenGmrM() <em>Screen Gmr M</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getScreenGmrM()
	 * @generated
	 * @ordered
	 */
	protected double screenGmrM = SCREEN_GMR_M_EDEFAULT;

	/**
	 * This is true if the Screen Gmr M attribute has been set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	protected boolean screenGmrMESet;

	/**
	 * The default value of the '{@link #getScreenStrands() <em>Screen Strands</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getScreenStrands()
	 * @generated
	 * @ordered
	 */
	protected static final int SCREEN_STRANDS_EDEFAULT = 0;

	/**
	 * The cached value of the '{@link #getScreenStrands() <em>Screen Strands</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getScreenStrands()
	 * @generated
	 * @ordered
	 */
	protected int screenStrands = SCREEN_STRANDS_EDEFAULT;

	/**
	 * The default value of the '{@link #getInsulationNfPerKm() <em>Insulation Nf Per Km</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getInsulationNfPerKm()
	 * @generated
	 * @ordered
	 */
	protected static final double INSULATION_NF_PER_KM_EDEFAULT = 0.0;

	/**
	 * The cached value of the '{@link #getInsulationNfPerKm() <em>Insulation Nf Per Km</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getInsulationNfPerKm()
	 * @generated
	 * @ordered
	 */
	protected double insulationNfPerKm = INSULATION_NF_PER_KM_EDEFAULT;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected WireImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return FeederPackage.Literals.WIRE;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public double getHorizontalM() {
		return horizontalM;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setHorizontalM(double newHorizontalM) {
		double oldHorizontalM = horizontalM;
		horizontalM = newHorizontalM;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, FeederPackage.WIRE__HORIZONTAL_M, oldHorizontalM, horizontalM));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public double getHeightM() {
		return heightM;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setHeightM(double newHeightM) {
		double oldHeightM = heightM;
		heightM = newHeightM;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, FeederPackage.WIRE__HEIGHT_M, oldHeightM, heightM));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public double getRadiusM() {
		return radiusM;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setRadiusM(double newRadiusM) {
		double oldRadiusM = radiusM;
		radiusM = newRadiusM;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, FeederPackage.WIRE__RADIUS_M, oldRadiusM, radiusM));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public double getGmrM() {
		return gmrM;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setGmrM(double newGmrM) {
		double oldGmrM = gmrM;
		gmrM = newGmrM;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, FeederPackage.WIRE__GMR_M, oldGmrM, gmrM));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public double getAcOhmPerKm() {
		return acOhmPerKm;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setAcOhmPerKm(double newAcOhmPerKm) {
		double oldAcOhmPerKm = acOhmPerKm;
		acOhmPerKm = newAcOhmPerKm;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, FeederPackage.WIRE__AC_OHM_PER_KM, oldAcOhmPerKm, acOhmPerKm));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public double getDcOhmPerKm() {
		return dcOhmPerKm;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setDcOhmPerKm(double newDcOhmPerKm) {
		double oldDcOhmPerKm = dcOhmPerKm;
		dcOhmPerKm = newDcOhmPerKm;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, FeederPackage.WIRE__DC_OHM_PER_KM, oldDcOhmPerKm, dcOhmPerKm));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean isGrounded() {
		return grounded;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setGrounded(boolean newGrounded) {
		boolean oldGrounded = grounded;
		grounded = newGrounded;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, FeederPackage.WIRE__GROUNDED, oldGrounded, grounded));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public double getScreenOhmPerKm() {
		return screenOhmPerKm;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setScreenOhmPerKm(double newScreenOhmPerKm) {
		double oldScreenOhmPerKm = screenOhmPerKm;
		screenOhmPerKm = newScreenOhmPerKm;
		boolean oldScreenOhmPerKmESet = screenOhmPerKmESet;
		screenOhmPerKmESet = true;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, FeederPackage.WIRE__SCREEN_OHM_PER_KM, oldScreenOhmPerKm, screenOhmPerKm, !oldScreenOhmPerKmESet));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void unsetScreenOhmPerKm() {
		double oldScreenOhmPerKm = screenOhmPerKm;
		boolean oldScreenOhmPerKmESet = screenOhmPerKmESet;
		screenOhmPerKm = SCREEN_OHM_PER_KM_EDEFAULT;
		screenOhmPerKmESet = false;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.UNSET, FeederPackage.WIRE__SCREEN_OHM_PER_KM, oldScreenOhmPerKm, SCREEN_OHM_PER_KM_EDEFAULT, oldScreenOhmPerKmESet));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean isSetScreenOhmPerKm() {
		return screenOhmPerKmESet;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public double getScreenRadiusM() {
		return screenRadiusM;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setScreenRadiusM(double newScreenRadiusM) {
		double oldScreenRadiusM = screenRadiusM;
		screenRadiusM = newScreenRadiusM;
		boolean oldScreenRadiusMESet = screenRadiusMESet;
		screenRadiusMESet = true;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, FeederPackage.WIRE__SCREEN_RADIUS_M, oldScreenRadiusM, screenRadiusM, !oldScreenRadiusMESet));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void unsetScreenRadiusM() {
		double oldScreenRadiusM = screenRadiusM;
		boolean oldScreenRadiusMESet = screenRadiusMESet;
		screenRadiusM = SCREEN_RADIUS_M_EDEFAULT;
		screenRadiusMESet = false;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.UNSET, FeederPackage.WIRE__SCREEN_RADIUS_M, oldScreenRadiusM, SCREEN_RADIUS_M_EDEFAULT, oldScreenRadiusMESet));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean isSetScreenRadiusM() {
		return screenRadiusMESet;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public double getScreenGmrM() {
		return screenGmrM;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setScreenGmrM(double newScreenGmrM) {
		double oldScreenGmrM = screenGmrM;
		screenGmrM = newScreenGmrM;
		boolean oldScreenGmrMESet = screenGmrMESet;
		screenGmrMESet = true;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, FeederPackage.WIRE__SCREEN_GMR_M, oldScreenGmrM, screenGmrM, !oldScreenGmrMESet));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void unsetScreenGmrM() {
		double oldScreenGmrM = screenGmrM;
		boolean oldScreenGmrMESet = screenGmrMESet;
		screenGmrM = SCREEN_GMR_M_EDEFAULT;
		screenGmrMESet = false;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.UNSET, FeederPackage.WIRE__SCREEN_GMR_M, oldScreenGmrM, SCREEN_GMR_M_EDEFAULT, oldScreenGmrMESet));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean isSetScreenGmrM() {
		return screenGmrMESet;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public int getScreenStrands() {
		return screenStrands;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setScreenStrands(int newScreenStrands) {
		int oldScreenStrands = screenStrands;
		screenStrands = newScreenStrands;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, FeederPackage.WIRE__SCREEN_STRANDS, oldScreenStrands, screenStrands));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public double getInsulationNfPerKm() {
		return insulationNfPerKm;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setInsulationNfPerKm(double newInsulationNfPerKm) {
		double oldInsulationNfPerKm = insulationNfPerKm;
		insulationNfPerKm = newInsulationNfPerKm;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, FeederPackage.WIRE__INSULATION_NF_PER_KM, oldInsulationNfPerKm, insulationNfPerKm));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Object eGet(int featureID, boolean resolve, boolean coreType) {
		switch (featureID) {
			case FeederPackage.WIRE__HORIZONTAL_M:
				return getHorizontalM();
			case FeederPackage.WIRE__HEIGHT_M:
				return getHeightM();
			case FeederPackage.WIRE__RADIUS_M:
				return getRadiusM();
			case FeederPackage.WIRE__GMR_M:
				return getGmrM();
			case FeederPackage.WIRE__AC_OHM_PER_KM:
				return getAcOhmPerKm();
			case FeederPackage.WIRE__DC_OHM_PER_KM:
				return getDcOhmPerKm();
			case FeederPackage.WIRE__GROUNDED:
				return isGrounded();
			case FeederPackage.WIRE__SCREEN_OHM_PER_KM:
				return getScreenOhmPerKm();
			case FeederPackage.WIRE__SCREEN_RADIUS_M:
				return getScreenRadiusM();
			case FeederPackage.WIRE__SCREEN_GMR_M:
				return getScreenGmrM();
			case FeederPackage.WIRE__SCREEN_STRANDS:
				return getScreenStrands();
			case FeederPackage.WIRE__INSULATION_NF_PER_KM:
				return getInsulationNfPerKm();
		}
		return super.eGet(featureID, resolve, coreType);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void eSet(int featureID, Object newValue) {
		switch (featureID) {
			case FeederPackage.WIRE__HORIZONTAL_M:
				setHorizontalM((Double)newValue);
				return;
			case FeederPackage.WIRE__HEIGHT_M:
				setHeightM((Double)newValue);
				return;
			case FeederPackage.WIRE__RADIUS_M:
				setRadiusM((Double)newValue);
				return;
			case FeederPackage.WIRE__GMR_M:
				setGmrM((Double)newValue);
				return;
			case FeederPackage.WIRE__AC_OHM_PER_KM:
				setAcOhmPerKm((Double)newValue);
				return;
			case FeederPackage.WIRE__DC_OHM_PER_KM:
				setDcOhmPerKm((Double)newValue);
				return;
			case FeederPackage.WIRE__GROUNDED:
				setGrounded((Boolean)newValue);
				return;
			case FeederPackage.WIRE__SCREEN_OHM_PER_KM:
				setScreenOhmPerKm((Double)newValue);
				return;
			case FeederPackage.WIRE__SCREEN_RADIUS_M:
				setScreenRadiusM((Double)newValue);
				return;
			case FeederPackage.WIRE__SCREEN_GMR_M:
				setScreenGmrM((Double)newValue);
				return;
			case FeederPackage.WIRE__SCREEN_STRANDS:
				setScreenStrands((Integer)newValue);
				return;
			case FeederPackage.WIRE__INSULATION_NF_PER_KM:
				setInsulationNfPerKm((Double)newValue);
				return;
		}
		super.eSet(featureID, newValue);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void eUnset(int featureID) {
		switch (featureID) {
			case FeederPackage.WIRE__HORIZONTAL_M:
				setHorizontalM(HORIZONTAL_M_EDEFAULT);
				return;
			case FeederPackage.WIRE__HEIGHT_M:
				setHeightM(HEIGHT_M_EDEFAULT);
				return;
			case FeederPackage.WIRE__RADIUS_M:
				setRadiusM(RADIUS_M_EDEFAULT);
				return;
			case FeederPackage.WIRE__GMR_M:
				setGmrM(GMR_M_EDEFAULT);
				return;
			case FeederPackage.WIRE__AC_OHM_PER_KM:
				setAcOhmPerKm(AC_OHM_PER_KM_EDEFAULT);
				return;
			case FeederPackage.WIRE__DC_OHM_PER_KM:
				setDcOhmPerKm(DC_OHM_PER_KM_EDEFAULT);
				return;
			case FeederPackage.WIRE__GROUNDED:
				setGrounded(GROUNDED_EDEFAULT);
				return;
			case FeederPackage.WIRE__SCREEN_OHM_PER_KM:
				unsetScreenOhmPerKm();
				return;
			case FeederPackage.WIRE__SCREEN_RADIUS_M:
				unsetScreenRadiusM();
				return;
			case FeederPackage.WIRE__SCREEN_GMR_M:
				unsetScreenGmrM();
				return;
			case FeederPackage.WIRE__SCREEN_STRANDS:
				setScreenStrands(SCREEN_STRANDS_EDEFAULT);
				return;
			case FeederPackage.WIRE__INSULATION_NF_PER_KM:
				setInsulationNfPerKm(INSULATION_NF_PER_KM_EDEFAULT);
				return;
		}
		super.eUnset(featureID);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean eIsSet(int featureID) {
		switch (featureID) {
			case FeederPackage.WIRE__HORIZONTAL_M:
				return horizontalM != HORIZONTAL_M_EDEFAULT;
			case FeederPackage.WIRE__HEIGHT_M:
				return heightM != HEIGHT_M_EDEFAULT;
			case FeederPackage.WIRE__RADIUS_M:
				return radiusM != RADIUS_M_EDEFAULT;
			case FeederPackage.WIRE__GMR_M:
				return gmrM != GMR_M_EDEFAULT;
			case FeederPackage.WIRE__AC_OHM_PER_KM:
				return acOhmPerKm != AC_OHM_PER_KM_EDEFAULT;
			case FeederPackage.WIRE__DC_OHM_PER_KM:
				return dcOhmPerKm != DC_OHM_PER_KM_EDEFAULT;
			case FeederPackage.WIRE__GROUNDED:
				return grounded != GROUNDED_EDEFAULT;
			case FeederPackage.WIRE__SCREEN_OHM_PER_KM:
				return isSetScreenOhmPerKm();
			case FeederPackage.WIRE__SCREEN_RADIUS_M:
				return isSetScreenRadiusM();
			case FeederPackage.WIRE__SCREEN_GMR_M:
				return isSetScreenGmrM();
			case FeederPackage.WIRE__SCREEN_STRANDS:
				return screenStrands != SCREEN_STRANDS_EDEFAULT;
			case FeederPackage.WIRE__INSULATION_NF_PER_KM:
				return insulationNfPerKm != INSULATION_NF_PER_KM_EDEFAULT;
		}
		return super.eIsSet(featureID);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String toString() {
		if (eIsProxy()) return super.toString();

		StringBuilder result = new StringBuilder(super.toString());
		result.append(" (horizontalM: ");
		result.append(horizontalM);
		result.append(", heightM: ");
		result.append(heightM);
		result.append(", radiusM: ");
		result.append(radiusM);
		result.append(", gmrM: ");
		result.append(gmrM);
		result.append(", acOhmPerKm: ");
		result.append(acOhmPerKm);
		result.append(", dcOhmPerKm: ");
		result.append(dcOhmPerKm);
		result.append(", grounded: ");
		result.append(grounded);
		result.append(", screenOhmPerKm: ");
		if (screenOhmPerKmESet) result.append(screenOhmPerKm); else result.append("<unset>");
		result.append(", screenRadiusM: ");
		if (screenRadiusMESet) result.append(screenRadiusM); else result.append("<unset>");
		result.append(", screenGmrM: ");
		if (screenGmrMESet) result.append(screenGmrM); else result.append("<unset>");
		result.append(", screenStrands: ");
		result.append(screenStrands);
		result.append(", insulationNfPerKm: ");
		result.append(insulationNfPerKm);
		result.append(')');
		return result.toString();
	}

} //WireImpl
