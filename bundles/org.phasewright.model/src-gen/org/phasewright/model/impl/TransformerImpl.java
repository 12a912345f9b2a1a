/**
 */
package org.phasewright.model.impl;

import java.util.Collection;

import org.eclipse.emf.common.notify.Notification;
import org.eclipse.emf.common.notify.NotificationChain;

import org.eclipse.emf.common.util.EList;

import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.InternalEObject;

import org.eclipse.emf.ecore.impl.ENotificationImpl;

import org.eclipse.emf.ecore.util.EObjectContainmentEList;
import org.eclipse.emf.ecore.util.InternalEList;

import org.phasewright.model.FeederPackage;
import org.phasewright.model.Transformer;
import org.phasewright.model.Winding;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>Transformer</b></em>'.
 * <!-- end-user-doc -->
 * <p>
 * The following features are implemented:
 * </p>
 * <ul>
 *   <li>{@link org.phasewright.model.impl.TransformerImpl#getPhaseCount <em>Phase Count</em>}</li>
 *   <li>{@link org.phasewright.model.impl.TransformerImpl#getX12Percent <em>X12 Percent</em>}</li>
 *   <li>{@link org.phasewright.model.impl.TransformerImpl#getX13Percent <em>X13 Percent</em>}</li>
 *   <li>{@link org.phasewright.model.impl.TransformerImpl#getX23Percent <em>X23 Percent</em>}</li>
 *   <li>{@link org.phasewright.model.impl.TransformerImpl#getNoLoadLossPercent <em>No Load Loss Percent</em>}</li>
 *   <li>{@link org.phasewright.model.impl.TransformerImpl#getMagnetisingPercent <em>Magnetising Percent</em>}</li>
 *   <li>{@link org.phasewright.model.impl.TransformerImpl#getNormalKva <em>Normal Kva</em>}</li>
 *   <li>{@link org.phasewright.model.impl.TransformerImpl#isHighSideLeads <em>High Side Leads</em>}</li>
 *   <li>{@link org.phasewright.model.impl.TransformerImpl#getAntiFloatPpm <em>Anti Float Ppm</em>}</li>
 *   <li>{@link org.phasewright.model.impl.TransformerImpl#getWindings <em>Windings</em>}</li>
 * </ul>
 *
 * @generated
 */
public class TransformerImpl extends LinkImpl implements Transformer {
	/**
	 * The default value of the '{@link #getPhaseCount() <em>Phase Count</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getPhaseCount()
	 * @generated
	 * @ordered
	 */
	protected static final int PHASE_COUNT_EDEFAULT = 3;

	/**
	 * The cached value of the '{@link #getPhaseCount() <em>Phase Count</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getPhaseCount()
	 * @generated
	 * @ordered
	 */
	protected int phaseCount = PHASE_COUNT_EDEFAULT;

	/**
	 * The default value of the '{@link #getX12Percent() <em>X12 Percent</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getX12Percent()
	 * @generated
	 * @ordered
	 */
	protected static final double X12_PERCENT_EDEFAULT = 6.0;

	/**
	 * The cached value of the '{@link #getX12Percent() <em>X12 Percent</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getX12Percent()
	 * @generated
	 * @ordered
	 */
	protected double x12Percent = X12_PERCENT_EDEFAULT;

	/**
	 * The default value of the '{@link #getX13Percent() <em>X13 Percent</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getX13Percent()
	 * @generated
	 * @ordered
	 */
	protected static final double X13_PERCENT_EDEFAULT = 6.0;

	/**
	 * The cached value of the '{@link #getX13Percent() <em>X13 Percent</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getX13Percent()
	 * @generated
	 * @ordered
	 */
	protected double x13Percent = X13_PERCENT_EDEFAULT;

	/**
	 * The default value of the '{@link #getX23Percent() <em>X23 Percent</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getX23Percent()
	 * @generated
	 * @ordered
	 */
	protected static final double X23_PERCENT_EDEFAULT = 4.0;

	/**
	 * The cached value of the '{@link #getX23Percent() <em>X23 Percent</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getX23Percent()
	 * @generated
	 * @ordered
	 */
	protected double x23Percent = X23_PERCENT_EDEFAULT;

	/**
	 * The default value of the '{@link #getNoLoadLossPercent() <em>No Load Loss Percent</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getNoLoadLossPercent()
	 * @generated
	 * @ordered
	 */
	protected static final double NO_LOAD_LOSS_PERCENT_EDEFAULT = 0.0;

	/**
	 * The cached value of the '{@link #getNoLoadLossPercent() <em>No Load Loss Percent</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getNoLoadLossPercent()
	 * @generated
	 * @ordered
	 */
	protected double noLoadLossPercent = NO_LOAD_LOSS_PERCENT_EDEFAULT;

	/**
	 * The default value of the '{@link #getMagnetisingPercent() <em>Magnetising Percent</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getMagnetisingPercent()
	 * @generated
	 * @ordered
	 */
	protected static final double MAGNETISING_PERCENT_EDEFAULT = 0.0;

	/**
	 * The cached value of the '{@link #getMagnetisingPercent() <em>Magnetising Percent</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getMagnetisingPercent()
	 * @generated
	 * @ordered
	 */
	protected double magnetisingPercent = MAGNETISING_PERCENT_EDEFAULT;

	/**
	 * The default value of the '{@link #getNormalKva() <em>Normal Kva</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getNormalKva()
	 * @generated
	 * @ordered
	 */
	protected static final double NORMAL_KVA_EDEFAULT = 0.0;

	/**
	 * The cached value of the '{@link #getNormalKva() <em>Normal Kva</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getNormalKva()
	 * @generated
	 * @ordered
	 */
	protected double normalKva = NORMAL_KVA_EDEFAULT;

	/**
	 * This is true if the Normal Kva attribute has been set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	protected boolean normalKvaESet;

	/**
	 * The default value of the '{@link #isHighSideLeads() <em>High Side Leads</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isHighSideLeads()
	 * @generated
	 * @ordered
	 */
	protected static final boolean HIGH_SIDE_LEADS_EDEFAULT = true;

	/**
	 * The cached value of the '{@link #isHighSideLeads() <em>High Side Leads</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isHighSideLeads()
	 * @generated
	 * @ordered
	 */
	protected boolean highSideLeads = HIGH_SIDE_LEADS_EDEFAULT;

	/**
	 * The default value of the '{@link #getAntiFloatPpm() <em>Anti Float Ppm</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getAntiFloatPpm()
	 * @generated
	 * @ordered
	 */
	protected static final double ANTI_FLOAT_PPM_EDEFAULT = 1.0;

	/**
	 * The cached value of the '{@link #getAntiFloatPpm() <em>Anti Float Ppm</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getAntiFloatPpm()
	 * @generated
	 * @ordered
	 */
	protected double antiFloatPpm = ANTI_FLOAT_PPM_EDEFAULT;

	/**
	 * The cached value of the '{@link #getWindings() <em>Windings</em>}' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getWindings()
	 * @generated
	 * @ordered
	 */
	protected EList<Winding> windings;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected TransformerImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return FeederPackage.Literals.TRANSFORMER;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public int getPhaseCount() {
		return phaseCount;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setPhaseCount(int newPhaseCount) {
		int oldPhaseCount = phaseCount;
		phaseCount = newPhaseCount;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, FeederPackage.TRANSFORMER__PHASE_COUNT, oldPhaseCount, phaseCount));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public double getX12Percent() {
		return x12Percent;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setX12Percent(double newX12Percent) {
		double oldX12Percent = x12Percent;
		x12Percent = newX12Percent;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, FeederPackage.TRANSFORMER__X12_PERCENT, oldX12Percent, x12Percent));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public double getX13Percent() {
		return x13Percent;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setX13Percent(double newX13Percent) {
		double oldX13Percent = x13Percent;
		x13Percent = newX13Percent;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, FeederPackage.TRANSFORMER__X13_PERCENT, oldX13Percent, x13Percent));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public double getX23Percent() {
		return x23Percent;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setX23Percent(double newX23Percent) {
		double oldX23Percent = x23Percent;
		x23Percent = newX23Percent;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, FeederPackage.TRANSFORMER__X23_PERCENT, oldX23Percent, x23Percent));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public double getNoLoadLossPercent() {
		return noLoadLossPercent;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setNoLoadLossPercent(double newNoLoadLossPercent) {
		double oldNoLoadLossPercent = noLoadLossPercent;
		noLoadLossPercent = newNoLoadLossPercent;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, FeederPackage.TRANSFORMER__NO_LOAD_LOSS_PERCENT, oldNoLoadLossPercent, noLoadLossPercent));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public double getMagnetisingPercent() {
		return magnetisingPercent;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setMagnetisingPercent(double newMagnetisingPercent) {
		double oldMagnetisingPercent = magnetisingPercent;
		magnetisingPercent = newMagnetisingPercent;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, FeederPackage.TRANSFORMER__MAGNETISING_PERCENT, oldMagnetisingPercent, magnetisingPercent));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public double getNormalKva() {
		return normalKva;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setNormalKva(double newNormalKva) {
		double oldNormalKva = normalKva;
		normalKva = newNormalKva;
		boolean oldNormalKvaESet = normalKvaESet;
		normalKvaESet = true;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, FeederPackage.TRANSFORMER__NORMAL_KVA, oldNormalKva, normalKva, !oldNormalKvaESet));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void unsetNormalKva() {
		double oldNormalKva = normalKva;
		boolean oldNormalKvaESet = normalKvaESet;
		normalKva = NORMAL_KVA_EDEFAULT;
		normalKvaESet = false;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.UNSET, FeederPackage.TRANSFORMER__NORMAL_KVA, oldNormalKva, NORMAL_KVA_EDEFAULT, oldNormalKvaESet));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean isSetNormalKva() {
		return normalKvaESet;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean isHighSideLeads() {
		return highSideLeads;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setHighSideLeads(boolean newHighSideLeads) {
		boolean oldHighSideLeads = highSideLeads;
		highSideLeads = newHighSideLeads;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, FeederPackage.TRANSFORMER__HIGH_SIDE_LEADS, oldHighSideLeads, highSideLeads));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public double getAntiFloatPpm() {
		return antiFloatPpm;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setAntiFloatPpm(double newAntiFloatPpm) {
		double oldAntiFloatPpm = antiFloatPpm;
		antiFloatPpm = newAntiFloatPpm;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, FeederPackage.TRANSFORMER__ANTI_FLOAT_PPM, oldAntiFloatPpm, antiFloatPpm));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<Winding> getWindings() {
		if (windings == null) {
			windings = new EObjectContainmentEList<Winding>(Winding.class, this, FeederPackage.TRANSFORMER__WINDINGS);
		}
		return windings;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public NotificationChain eInverseRemove(InternalEObject otherEnd, int featureID, NotificationChain msgs) {
		switch (featureID) {
			case FeederPackage.TRANSFORMER__WINDINGS:
				return ((InternalEList<?>)getWindings()).basicRemove(otherEnd, msgs);
		}
		return super.eInverseRemove(otherEnd, featureID, msgs);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Object eGet(int featureID, boolean resolve, boolean coreType) {
		switch (featureID) {
			case FeederPackage.TRANSFORMER__PHASE_COUNT:
				return getPhaseCount();
			case FeederPackage.TRANSFORMER__X12_PERCENT:
				return getX12Percent();
			case FeederPackage.TRANSFORMER__X13_PERCENT:
				return getX13Percent();
			case FeederPackage.TRANSFORMER__X23_PERCENT:
				return getX23Percent();
			case FeederPackage.TRANSFORMER__NO_LOAD_LOSS_PERCENT:
				return getNoLoadLossPercent();
			case FeederPackage.TRANSFORMER__MAGNETISING_PERCENT:
				return getMagnetisingPercent();
			case FeederPackage.TRANSFORMER__NORMAL_KVA:
				return getNormalKva();
			case FeederPackage.TRANSFORMER__HIGH_SIDE_LEADS:
				return isHighSideLeads();
			case FeederPackage.TRANSFORMER__ANTI_FLOAT_PPM:
				return getAntiFloatPpm();
			case FeederPackage.TRANSFORMER__WINDINGS:
				return getWindings();
		}
		return super.eGet(featureID, resolve, coreType);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@SuppressWarnings("unchecked")
	@Override
	public void eSet(int featureID, Object newValue) {
		switch (featureID) {
			case FeederPackage.TRANSFORMER__PHASE_COUNT:
				setPhaseCount((Integer)newValue);
				return;
			case FeederPackage.TRANSFORMER__X12_PERCENT:
				setX12Percent((Double)newValue);
				return;
			case FeederPackage.TRANSFORMER__X13_PERCENT:
				setX13Percent((Double)newValue);
				return;
			case FeederPackage.TRANSFORMER__X23_PERCENT:
				setX23Percent((Double)newValue);
				return;
			case FeederPackage.TRANSFORMER__NO_LOAD_LOSS_PERCENT:
				setNoLoadLossPercent((Double)newValue);
				return;
			case FeederPackage.TRANSFORMER__MAGNETISING_PERCENT:
				setMagnetisingPercent((Double)newValue);
				return;
			case FeederPackage.TRANSFORMER__NORMAL_KVA:
				setNormalKva((Double)newValue);
				return;
			case FeederPackage.TRANSFORMER__HIGH_SIDE_LEADS:
				setHighSideLeads((Boolean)newValue);
				return;
			case FeederPackage.TRANSFORMER__ANTI_FLOAT_PPM:
				setAntiFloatPpm((Double)newValue);
				return;
			case FeederPackage.TRANSFORMER__WINDINGS:
				getWindings().clear();
				getWindings().addAll((Collection<? extends Winding>)newValue);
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
			case FeederPackage.TRANSFORMER__PHASE_COUNT:
				setPhaseCount(PHASE_COUNT_EDEFAULT);
				return;
			case FeederPackage.TRANSFORMER__X12_PERCENT:
				setX12Percent(X12_PERCENT_EDEFAULT);
				return;
			case FeederPackage.TRANSFORMER__X13_PERCENT:
				setX13Percent(X13_PERCENT_EDEFAULT);
				return;
			case FeederPackage.TRANSFORMER__X23_PERCENT:
				setX23Percent(X23_PERCENT_EDEFAULT);
				return;
			case FeederPackage.TRANSFORMER__NO_LOAD_LOSS_PERCENT:
				setNoLoadLossPercent(NO_LOAD_LOSS_PERCENT_EDEFAULT);
				return;
			case FeederPackage.TRANSFORMER__MAGNETISING_PERCENT:
				setMagnetisingPercent(MAGNETISING_PERCENT_EDEFAULT);
				return;
			case FeederPackage.TRANSFORMER__NORMAL_KVA:
				unsetNormalKva();
				return;
			case FeederPackage.TRANSFORMER__HIGH_SIDE_LEADS:
				setHighSideLeads(HIGH_SIDE_LEADS_EDEFAULT);
				return;
			case FeederPackage.TRANSFORMER__ANTI_FLOAT_PPM:
				setAntiFloatPpm(ANTI_FLOAT_PPM_EDEFAULT);
				return;
			case FeederPackage.TRANSFORMER__WINDINGS:
				getWindings().clear();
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
			case FeederPackage.TRANSFORMER__PHASE_COUNT:
				return phaseCount != PHASE_COUNT_EDEFAULT;
			case FeederPackage.TRANSFORMER__X12_PERCENT:
				return x12Percent != X12_PERCENT_EDEFAULT;
			case FeederPackage.TRANSFORMER__X13_PERCENT:
				return x13Percent != X13_PERCENT_EDEFAULT;
			case FeederPackage.TRANSFORMER__X23_PERCENT:
				return x23Percent != X23_PERCENT_EDEFAULT;
			case FeederPackage.TRANSFORMER__NO_LOAD_LOSS_PERCENT:
				return noLoadLossPercent != NO_LOAD_LOSS_PERCENT_EDEFAULT;
			case FeederPackage.TRANSFORMER__MAGNETISING_PERCENT:
				return magnetisingPercent != MAGNETISING_PERCENT_EDEFAULT;
			case FeederPackage.TRANSFORMER__NORMAL_KVA:
				return isSetNormalKva();
			case FeederPackage.TRANSFORMER__HIGH_SIDE_LEADS:
				return highSideLeads != HIGH_SIDE_LEADS_EDEFAULT;
			case FeederPackage.TRANSFORMER__ANTI_FLOAT_PPM:
				return antiFloatPpm != ANTI_FLOAT_PPM_EDEFAULT;
			case FeederPackage.TRANSFORMER__WINDINGS:
				return windings != null && !windings.isEmpty();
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
		result.append(" (phaseCount: ");
		result.append(phaseCount);
		result.append(", x12Percent: ");
		result.append(x12Percent);
		result.append(", x13Percent: ");
		result.append(x13Percent);
		result.append(", x23Percent: ");
		result.append(x23Percent);
		result.append(", noLoadLossPercent: ");
		result.append(noLoadLossPercent);
		result.append(", magnetisingPercent: ");
		result.append(magnetisingPercent);
		result.append(", normalKva: ");
		if (normalKvaESet) result.append(normalKva); else result.append("<unset>");
		result.append(", highSideLeads: ");
		result.append(highSideLeads);
		result.append(", antiFloatPpm: ");
		result.append(antiFloatPpm);
		result.append(')');
		return result.toString();
	}

} //TransformerImpl
