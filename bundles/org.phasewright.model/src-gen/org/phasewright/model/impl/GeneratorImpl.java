/**
 */
package org.phasewright.model.impl;

import org.eclipse.emf.common.notify.Notification;

import org.eclipse.emf.ecore.EClass;

import org.eclipse.emf.ecore.impl.ENotificationImpl;

import org.phasewright.model.FeederPackage;
import org.phasewright.model.Generator;
import org.phasewright.model.GeneratorKind;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>Generator</b></em>'.
 * <!-- end-user-doc -->
 * <p>
 * The following features are implemented:
 * </p>
 * <ul>
 *   <li>{@link org.phasewright.model.impl.GeneratorImpl#getKind <em>Kind</em>}</li>
 *   <li>{@link org.phasewright.model.impl.GeneratorImpl#getHoldPu <em>Hold Pu</em>}</li>
 *   <li>{@link org.phasewright.model.impl.GeneratorImpl#getMaxKvar <em>Max Kvar</em>}</li>
 *   <li>{@link org.phasewright.model.impl.GeneratorImpl#getMinKvar <em>Min Kvar</em>}</li>
 *   <li>{@link org.phasewright.model.impl.GeneratorImpl#isCurrentLimited <em>Current Limited</em>}</li>
 *   <li>{@link org.phasewright.model.impl.GeneratorImpl#isBalanced <em>Balanced</em>}</li>
 * </ul>
 *
 * @generated
 */
public class GeneratorImpl extends CustomerImpl implements Generator {
	/**
	 * The default value of the '{@link #getKind() <em>Kind</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getKind()
	 * @generated
	 * @ordered
	 */
	protected static final GeneratorKind KIND_EDEFAULT = GeneratorKind.MACHINE;

	/**
	 * The cached value of the '{@link #getKind() <em>Kind</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getKind()
	 * @generated
	 * @ordered
	 */
	protected GeneratorKind kind = KIND_EDEFAULT;

	/**
	 * The default value of the '{@link #getHoldPu() <em>Hold Pu</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getHoldPu()
	 * @generated
	 * @ordered
	 */
	protected static final double HOLD_PU_EDEFAULT = 0.0;

	/**
	 * The cached value of the '{@link #getHoldPu() <em>Hold Pu</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getHoldPu()
	 * @generated
	 * @ordered
	 */
	protected double holdPu = HOLD_PU_EDEFAULT;

	/**
	 * This is true if the Hold Pu attribute has been set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	protected boolean holdPuESet;

	/**
	 * The default value of the '{@link #getMaxKvar() <em>Max Kvar</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getMaxKvar()
	 * @generated
	 * @ordered
	 */
	protected static final double MAX_KVAR_EDEFAULT = 0.0;

	/**
	 * The cached value of the '{@link #getMaxKvar() <em>Max Kvar</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getMaxKvar()
	 * @generated
	 * @ordered
	 */
	protected double maxKvar = MAX_KVAR_EDEFAULT;

	/**
	 * This is true if the Max Kvar attribute has been set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	protected boolean maxKvarESet;

	/**
	 * The default value of the '{@link #getMinKvar() <em>Min Kvar</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getMinKvar()
	 * @generated
	 * @ordered
	 */
	protected static final double MIN_KVAR_EDEFAULT = 0.0;

	/**
	 * The cached value of the '{@link #getMinKvar() <em>Min Kvar</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getMinKvar()
	 * @generated
	 * @ordered
	 */
	protected double minKvar = MIN_KVAR_EDEFAULT;

	/**
	 * This is true if the Min Kvar attribute has been set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	protected boolean minKvarESet;

	/**
	 * The default value of the '{@link #isCurrentLimited() <em>Current Limited</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isCurrentLimited()
	 * @generated
	 * @ordered
	 */
	protected static final boolean CURRENT_LIMITED_EDEFAULT = false;

	/**
	 * The cached value of the '{@link #isCurrentLimited() <em>Current Limited</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isCurrentLimited()
	 * @generated
	 * @ordered
	 */
	protected boolean currentLimited = CURRENT_LIMITED_EDEFAULT;

	/**
	 * The default value of the '{@link #isBalanced() <em>Balanced</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isBalanced()
	 * @generated
	 * @ordered
	 */
	protected static final boolean BALANCED_EDEFAULT = false;

	/**
	 * The cached value of the '{@link #isBalanced() <em>Balanced</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isBalanced()
	 * @generated
	 * @ordered
	 */
	protected boolean balanced = BALANCED_EDEFAULT;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected GeneratorImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return FeederPackage.Literals.GENERATOR;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public GeneratorKind getKind() {
		return kind;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setKind(GeneratorKind newKind) {
		GeneratorKind oldKind = kind;
		kind = newKind == null ? KIND_EDEFAULT : newKind;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, FeederPackage.GENERATOR__KIND, oldKind, kind));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public double getHoldPu() {
		return holdPu;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setHoldPu(double newHoldPu) {
		double oldHoldPu = holdPu;
		holdPu = newHoldPu;
		boolean oldHoldPuESet = holdPuESet;
		holdPuESet = true;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, FeederPackage.GENERATOR__HOLD_PU, oldHoldPu, holdPu, !oldHoldPuESet));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void unsetHoldPu() {
		double oldHoldPu = holdPu;
		boolean oldHoldPuESet = holdPuESet;
		holdPu = HOLD_PU_EDEFAULT;
		holdPuESet = false;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.UNSET, FeederPackage.GENERATOR__HOLD_PU, oldHoldPu, HOLD_PU_EDEFAULT, oldHoldPuESet));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean isSetHoldPu() {
		return holdPuESet;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public double getMaxKvar() {
		return maxKvar;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setMaxKvar(double newMaxKvar) {
		double oldMaxKvar = maxKvar;
		maxKvar = newMaxKvar;
		boolean oldMaxKvarESet = maxKvarESet;
		maxKvarESet = true;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, FeederPackage.GENERATOR__MAX_KVAR, oldMaxKvar, maxKvar, !oldMaxKvarESet));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void unsetMaxKvar() {
		double oldMaxKvar = maxKvar;
		boolean oldMaxKvarESet = maxKvarESet;
		maxKvar = MAX_KVAR_EDEFAULT;
		maxKvarESet = false;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.UNSET, FeederPackage.GENERATOR__MAX_KVAR, oldMaxKvar, MAX_KVAR_EDEFAULT, oldMaxKvarESet));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean isSetMaxKvar() {
		return maxKvarESet;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public double getMinKvar() {
		return minKvar;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setMinKvar(double newMinKvar) {
		double oldMinKvar = minKvar;
		minKvar = newMinKvar;
		boolean oldMinKvarESet = minKvarESet;
		minKvarESet = true;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, FeederPackage.GENERATOR__MIN_KVAR, oldMinKvar, minKvar, !oldMinKvarESet));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void unsetMinKvar() {
		double oldMinKvar = minKvar;
		boolean oldMinKvarESet = minKvarESet;
		minKvar = MIN_KVAR_EDEFAULT;
		minKvarESet = false;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.UNSET, FeederPackage.GENERATOR__MIN_KVAR, oldMinKvar, MIN_KVAR_EDEFAULT, oldMinKvarESet));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean isSetMinKvar() {
		return minKvarESet;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean isCurrentLimited() {
		return currentLimited;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setCurrentLimited(boolean newCurrentLimited) {
		boolean oldCurrentLimited = currentLimited;
		currentLimited = newCurrentLimited;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, FeederPackage.GENERATOR__CURRENT_LIMITED, oldCurrentLimited, currentLimited));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean isBalanced() {
		return balanced;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setBalanced(boolean newBalanced) {
		boolean oldBalanced = balanced;
		balanced = newBalanced;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, FeederPackage.GENERATOR__BALANCED, oldBalanced, balanced));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Object eGet(int featureID, boolean resolve, boolean coreType) {
		switch (featureID) {
			case FeederPackage.GENERATOR__KIND:
				return getKind();
			case FeederPackage.GENERATOR__HOLD_PU:
				return getHoldPu();
			case FeederPackage.GENERATOR__MAX_KVAR:
				return getMaxKvar();
			case FeederPackage.GENERATOR__MIN_KVAR:
				return getMinKvar();
			case FeederPackage.GENERATOR__CURRENT_LIMITED:
				return isCurrentLimited();
			case FeederPackage.GENERATOR__BALANCED:
				return isBalanced();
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
			case FeederPackage.GENERATOR__KIND:
				setKind((GeneratorKind)newValue);
				return;
			case FeederPackage.GENERATOR__HOLD_PU:
				setHoldPu((Double)newValue);
				return;
			case FeederPackage.GENERATOR__MAX_KVAR:
				setMaxKvar((Double)newValue);
				return;
			case FeederPackage.GENERATOR__MIN_KVAR:
				setMinKvar((Double)newValue);
				return;
			case FeederPackage.GENERATOR__CURRENT_LIMITED:
				setCurrentLimited((Boolean)newValue);
				return;
			case FeederPackage.GENERATOR__BALANCED:
				setBalanced((Boolean)newValue);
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
			case FeederPackage.GENERATOR__KIND:
				setKind(KIND_EDEFAULT);
				return;
			case FeederPackage.GENERATOR__HOLD_PU:
				unsetHoldPu();
				return;
			case FeederPackage.GENERATOR__MAX_KVAR:
				unsetMaxKvar();
				return;
			case FeederPackage.GENERATOR__MIN_KVAR:
				unsetMinKvar();
				return;
			case FeederPackage.GENERATOR__CURRENT_LIMITED:
				setCurrentLimited(CURRENT_LIMITED_EDEFAULT);
				return;
			case FeederPackage.GENERATOR__BALANCED:
				setBalanced(BALANCED_EDEFAULT);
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
			case FeederPackage.GENERATOR__KIND:
				return kind != KIND_EDEFAULT;
			case FeederPackage.GENERATOR__HOLD_PU:
				return isSetHoldPu();
			case FeederPackage.GENERATOR__MAX_KVAR:
				return isSetMaxKvar();
			case FeederPackage.GENERATOR__MIN_KVAR:
				return isSetMinKvar();
			case FeederPackage.GENERATOR__CURRENT_LIMITED:
				return currentLimited != CURRENT_LIMITED_EDEFAULT;
			case FeederPackage.GENERATOR__BALANCED:
				return balanced != BALANCED_EDEFAULT;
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
		result.append(" (kind: ");
		result.append(kind);
		result.append(", holdPu: ");
		if (holdPuESet) result.append(holdPu); else result.append("<unset>");
		result.append(", maxKvar: ");
		if (maxKvarESet) result.append(maxKvar); else result.append("<unset>");
		result.append(", minKvar: ");
		if (minKvarESet) result.append(minKvar); else result.append("<unset>");
		result.append(", currentLimited: ");
		result.append(currentLimited);
		result.append(", balanced: ");
		result.append(balanced);
		result.append(')');
		return result.toString();
	}

} //GeneratorImpl
