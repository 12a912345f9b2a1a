/**
 */
package org.phasewright.model.impl;

import org.eclipse.emf.common.notify.Notification;

import org.eclipse.emf.ecore.EClass;

import org.eclipse.emf.ecore.impl.ENotificationImpl;

import org.phasewright.model.Battery;
import org.phasewright.model.BatteryDispatch;
import org.phasewright.model.BatteryState;
import org.phasewright.model.FeederPackage;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>Battery</b></em>'.
 * <!-- end-user-doc -->
 * <p>
 * The following features are implemented:
 * </p>
 * <ul>
 *   <li>{@link org.phasewright.model.impl.BatteryImpl#getCapacityKwh <em>Capacity Kwh</em>}</li>
 *   <li>{@link org.phasewright.model.impl.BatteryImpl#getStoredPercent <em>Stored Percent</em>}</li>
 *   <li>{@link org.phasewright.model.impl.BatteryImpl#getReservePercent <em>Reserve Percent</em>}</li>
 *   <li>{@link org.phasewright.model.impl.BatteryImpl#getState <em>State</em>}</li>
 *   <li>{@link org.phasewright.model.impl.BatteryImpl#getDischargePercent <em>Discharge Percent</em>}</li>
 *   <li>{@link org.phasewright.model.impl.BatteryImpl#getChargePercent <em>Charge Percent</em>}</li>
 *   <li>{@link org.phasewright.model.impl.BatteryImpl#getDispatch <em>Dispatch</em>}</li>
 *   <li>{@link org.phasewright.model.impl.BatteryImpl#getDischargeAbove <em>Discharge Above</em>}</li>
 *   <li>{@link org.phasewright.model.impl.BatteryImpl#getChargeBelow <em>Charge Below</em>}</li>
 *   <li>{@link org.phasewright.model.impl.BatteryImpl#getChargeHour <em>Charge Hour</em>}</li>
 *   <li>{@link org.phasewright.model.impl.BatteryImpl#getDischargeEfficiencyPercent <em>Discharge Efficiency Percent</em>}</li>
 *   <li>{@link org.phasewright.model.impl.BatteryImpl#getChargeEfficiencyPercent <em>Charge Efficiency Percent</em>}</li>
 *   <li>{@link org.phasewright.model.impl.BatteryImpl#getIdlingPercent <em>Idling Percent</em>}</li>
 * </ul>
 *
 * @generated
 */
public class BatteryImpl extends InverterImpl implements Battery {
	/**
	 * The default value of the '{@link #getCapacityKwh() <em>Capacity Kwh</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getCapacityKwh()
	 * @generated
	 * @ordered
	 */
	protected static final double CAPACITY_KWH_EDEFAULT = 200.0;

	/**
	 * The cached value of the '{@link #getCapacityKwh() <em>Capacity Kwh</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getCapacityKwh()
	 * @generated
	 * @ordered
	 */
	protected double capacityKwh = CAPACITY_KWH_EDEFAULT;

	/**
	 * The default value of the '{@link #getStoredPercent() <em>Stored Percent</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getStoredPercent()
	 * @generated
	 * @ordered
	 */
	protected static final double STORED_PERCENT_EDEFAULT = 100.0;

	/**
	 * The cached value of the '{@link #getStoredPercent() <em>Stored Percent</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getStoredPercent()
	 * @generated
	 * @ordered
	 */
	protected double storedPercent = STORED_PERCENT_EDEFAULT;

	/**
	 * The default value of the '{@link #getReservePercent() <em>Reserve Percent</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getReservePercent()
	 * @generated
	 * @ordered
	 */
	protected static final double RESERVE_PERCENT_EDEFAULT = 20.0;

	/**
	 * The cached value of the '{@link #getReservePercent() <em>Reserve Percent</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getReservePercent()
	 * @generated
	 * @ordered
	 */
	protected double reservePercent = RESERVE_PERCENT_EDEFAULT;

	/**
	 * The default value of the '{@link #getState() <em>State</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getState()
	 * @generated
	 * @ordered
	 */
	protected static final BatteryState STATE_EDEFAULT = BatteryState.IDLE;

	/**
	 * The cached value of the '{@link #getState() <em>State</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getState()
	 * @generated
	 * @ordered
	 */
	protected BatteryState state = STATE_EDEFAULT;

	/**
	 * The default value of the '{@link #getDischargePercent() <em>Discharge Percent</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getDischargePercent()
	 * @generated
	 * @ordered
	 */
	protected static final double DISCHARGE_PERCENT_EDEFAULT = 100.0;

	/**
	 * The cached value of the '{@link #getDischargePercent() <em>Discharge Percent</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getDischargePercent()
	 * @generated
	 * @ordered
	 */
	protected double dischargePercent = DISCHARGE_PERCENT_EDEFAULT;

	/**
	 * The default value of the '{@link #getChargePercent() <em>Charge Percent</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getChargePercent()
	 * @generated
	 * @ordered
	 */
	protected static final double CHARGE_PERCENT_EDEFAULT = 100.0;

	/**
	 * The cached value of the '{@link #getChargePercent() <em>Charge Percent</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getChargePercent()
	 * @generated
	 * @ordered
	 */
	protected double chargePercent = CHARGE_PERCENT_EDEFAULT;

	/**
	 * The default value of the '{@link #getDispatch() <em>Dispatch</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getDispatch()
	 * @generated
	 * @ordered
	 */
	protected static final BatteryDispatch DISPATCH_EDEFAULT = BatteryDispatch.STATED;

	/**
	 * The cached value of the '{@link #getDispatch() <em>Dispatch</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getDispatch()
	 * @generated
	 * @ordered
	 */
	protected BatteryDispatch dispatch = DISPATCH_EDEFAULT;

	/**
	 * The default value of the '{@link #getDischargeAbove() <em>Discharge Above</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getDischargeAbove()
	 * @generated
	 * @ordered
	 */
	protected static final double DISCHARGE_ABOVE_EDEFAULT = 0.0;

	/**
	 * The cached value of the '{@link #getDischargeAbove() <em>Discharge Above</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getDischargeAbove()
	 * @generated
	 * @ordered
	 */
	protected double dischargeAbove = DISCHARGE_ABOVE_EDEFAULT;

	/**
	 * This is true if the Discharge Above attribute has been set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	protected boolean dischargeAboveESet;

	/**
	 * The default value of the '{@link #getChargeBelow() <em>Charge Below</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getChargeBelow()
	 * @generated
	 * @ordered
	 */
	protected static final double CHARGE_BELOW_EDEFAULT = 0.0;

	/**
	 * The cached value of the '{@link #getChargeBelow() <em>Charge Below</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getChargeBelow()
	 * @generated
	 * @ordered
	 */
	protected double chargeBelow = CHARGE_BELOW_EDEFAULT;

	/**
	 * This is true if the Charge Below attribute has been set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	protected boolean chargeBelowESet;

	/**
	 * The default value of the '{@link #getChargeHour() <em>Charge Hour</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getChargeHour()
	 * @generated
	 * @ordered
	 */
	protected static final double CHARGE_HOUR_EDEFAULT = 0.0;

	/**
	 * The cached value of the '{@link #getChargeHour() <em>Charge Hour</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getChargeHour()
	 * @generated
	 * @ordered
	 */
	protected double chargeHour = CHARGE_HOUR_EDEFAULT;

	/**
	 * This is true if the Charge Hour attribute has been set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	protected boolean chargeHourESet;

	/**
	 * The default value of the '{@link #getDischargeEfficiencyPercent() <em>Discharge Efficiency Percent</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getDischargeEfficiencyPercent()
	 * @generated
	 * @ordered
	 */
	protected static final double DISCHARGE_EFFICIENCY_PERCENT_EDEFAULT = 90.0;

	/**
	 * The cached value of the '{@link #getDischargeEfficiencyPercent() <em>Discharge Efficiency Percent</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getDischargeEfficiencyPercent()
	 * @generated
	 * @ordered
	 */
	protected double dischargeEfficiencyPercent = DISCHARGE_EFFICIENCY_PERCENT_EDEFAULT;

	/**
	 * The default value of the '{@link #getChargeEfficiencyPercent() <em>Charge Efficiency Percent</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getChargeEfficiencyPercent()
	 * @generated
	 * @ordered
	 */
	protected static final double CHARGE_EFFICIENCY_PERCENT_EDEFAULT = 90.0;

	/**
	 * The cached value of the '{@link #getChargeEfficiencyPercent() <em>Charge Efficiency Percent</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getChargeEfficiencyPercent()
	 * @generated
	 * @ordered
	 */
	protected double chargeEfficiencyPercent = CHARGE_EFFICIENCY_PERCENT_EDEFAULT;

	/**
	 * The default value of the '{@link #getIdlingPercent() <em>Idling Percent</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getIdlingPercent()
	 * @generated
	 * @ordered
	 */
	protected static final double IDLING_PERCENT_EDEFAULT = 1.0;

	/**
	 * The cached value of the '{@link #getIdlingPercent() <em>Idling Percent</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getIdlingPercent()
	 * @generated
	 * @ordered
	 */
	protected double idlingPercent = IDLING_PERCENT_EDEFAULT;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected BatteryImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return FeederPackage.Literals.BATTERY;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public double getCapacityKwh() {
		return capacityKwh;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setCapacityKwh(double newCapacityKwh) {
		double oldCapacityKwh = capacityKwh;
		capacityKwh = newCapacityKwh;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, FeederPackage.BATTERY__CAPACITY_KWH, oldCapacityKwh, capacityKwh));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public double getStoredPercent() {
		return storedPercent;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setStoredPercent(double newStoredPercent) {
		double oldStoredPercent = storedPercent;
		storedPercent = newStoredPercent;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, FeederPackage.BATTERY__STORED_PERCENT, oldStoredPercent, storedPercent));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public double getReservePercent() {
		return reservePercent;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setReservePercent(double newReservePercent) {
		double oldReservePercent = reservePercent;
		reservePercent = newReservePercent;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, FeederPackage.BATTERY__RESERVE_PERCENT, oldReservePercent, reservePercent));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public BatteryState getState() {
		return state;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setState(BatteryState newState) {
		BatteryState oldState = state;
		state = newState == null ? STATE_EDEFAULT : newState;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, FeederPackage.BATTERY__STATE, oldState, state));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public double getDischargePercent() {
		return dischargePercent;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setDischargePercent(double newDischargePercent) {
		double oldDischargePercent = dischargePercent;
		dischargePercent = newDischargePercent;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, FeederPackage.BATTERY__DISCHARGE_PERCENT, oldDischargePercent, dischargePercent));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public double getChargePercent() {
		return chargePercent;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setChargePercent(double newChargePercent) {
		double oldChargePercent = chargePercent;
		chargePercent = newChargePercent;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, FeederPackage.BATTERY__CHARGE_PERCENT, oldChargePercent, chargePercent));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public BatteryDispatch getDispatch() {
		return dispatch;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setDispatch(BatteryDispatch newDispatch) {
		BatteryDispatch oldDispatch = dispatch;
		dispatch = newDispatch == null ? DISPATCH_EDEFAULT : newDispatch;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, FeederPackage.BATTERY__DISPATCH, oldDispatch, dispatch));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public double getDischargeAbove() {
		return dischargeAbove;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setDischargeAbove(double newDischargeAbove) {
		double oldDischargeAbove = dischargeAbove;
		dischargeAbove = newDischargeAbove;
		boolean oldDischargeAboveESet = dischargeAboveESet;
		dischargeAboveESet = true;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, FeederPackage.BATTERY__DISCHARGE_ABOVE, oldDischargeAbove, dischargeAbove, !oldDischargeAboveESet));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void unsetDischargeAbove() {
		double oldDischargeAbove = dischargeAbove;
		boolean oldDischargeAboveESet = dischargeAboveESet;
		dischargeAbove = DISCHARGE_ABOVE_EDEFAULT;
		dischargeAboveESet = false;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.UNSET, FeederPackage.BATTERY__DISCHARGE_ABOVE, oldDischargeAbove, DISCHARGE_ABOVE_EDEFAULT, oldDischargeAboveESet));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean isSetDischargeAbove() {
		return dischargeAboveESet;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public double getChargeBelow() {
		return chargeBelow;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setChargeBelow(double newChargeBelow) {
		double oldChargeBelow = chargeBelow;
		chargeBelow = newChargeBelow;
		boolean oldChargeBelowESet = chargeBelowESet;
		chargeBelowESet = true;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, FeederPackage.BATTERY__CHARGE_BELOW, oldChargeBelow, chargeBelow, !oldChargeBelowESet));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void unsetChargeBelow() {
		double oldChargeBelow = chargeBelow;
		boolean oldChargeBelowESet = chargeBelowESet;
		chargeBelow = CHARGE_BELOW_EDEFAULT;
		chargeBelowESet = false;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.UNSET, FeederPackage.BATTERY__CHARGE_BELOW, oldChargeBelow, CHARGE_BELOW_EDEFAULT, oldChargeBelowESet));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean isSetChargeBelow() {
		return chargeBelowESet;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public double getChargeHour() {
		return chargeHour;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setChargeHour(double newChargeHour) {
		double oldChargeHour = chargeHour;
		chargeHour = newChargeHour;
		boolean oldChargeHourESet = chargeHourESet;
		chargeHourESet = true;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, FeederPackage.BATTERY__CHARGE_HOUR, oldChargeHour, chargeHour, !oldChargeHourESet));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void unsetChargeHour() {
		double oldChargeHour = chargeHour;
		boolean oldChargeHourESet = chargeHourESet;
		chargeHour = CHARGE_HOUR_EDEFAULT;
		chargeHourESet = false;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.UNSET, FeederPackage.BATTERY__CHARGE_HOUR, oldChargeHour, CHARGE_HOUR_EDEFAULT, oldChargeHourESet));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean isSetChargeHour() {
		return chargeHourESet;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public double getDischargeEfficiencyPercent() {
		return dischargeEfficiencyPercent;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setDischargeEfficiencyPercent(double newDischargeEfficiencyPercent) {
		double oldDischargeEfficiencyPercent = dischargeEfficiencyPercent;
		dischargeEfficiencyPercent = newDischargeEfficiencyPercent;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, FeederPackage.BATTERY__DISCHARGE_EFFICIENCY_PERCENT, oldDischargeEfficiencyPercent, dischargeEfficiencyPercent));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public double getChargeEfficiencyPercent() {
		return chargeEfficiencyPercent;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setChargeEfficiencyPercent(double newChargeEfficiencyPercent) {
		double oldChargeEfficiencyPercent = chargeEfficiencyPercent;
		chargeEfficiencyPercent = newChargeEfficiencyPercent;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, FeederPackage.BATTERY__CHARGE_EFFICIENCY_PERCENT, oldChargeEfficiencyPercent, chargeEfficiencyPercent));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public double getIdlingPercent() {
		return idlingPercent;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setIdlingPercent(double newIdlingPercent) {
		double oldIdlingPercent = idlingPercent;
		idlingPercent = newIdlingPercent;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, FeederPackage.BATTERY__IDLING_PERCENT, oldIdlingPercent, idlingPercent));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Object eGet(int featureID, boolean resolve, boolean coreType) {
		switch (featureID) {
			case FeederPackage.BATTERY__CAPACITY_KWH:
				return getCapacityKwh();
			case FeederPackage.BATTERY__STORED_PERCENT:
				return getStoredPercent();
			case FeederPackage.BATTERY__RESERVE_PERCENT:
				return getReservePercent();
			case FeederPackage.BATTERY__STATE:
				return getState();
			case FeederPackage.BATTERY__DISCHARGE_PERCENT:
				return getDischargePercent();
			case FeederPackage.BATTERY__CHARGE_PERCENT:
				return getChargePercent();
			case FeederPackage.BATTERY__DISPATCH:
				return getDispatch();
			case FeederPackage.BATTERY__DISCHARGE_ABOVE:
				return getDischargeAbove();
			case FeederPackage.BATTERY__CHARGE_BELOW:
				return getChargeBelow();
			case FeederPackage.BATTERY__CHARGE_HOUR:
				return getChargeHour();
			case FeederPackage.BATTERY__DISCHARGE_EFFICIENCY_PERCENT:
				return getDischargeEfficiencyPercent();
			case FeederPackage.BATTERY__CHARGE_EFFICIENCY_PERCENT:
				return getChargeEfficiencyPercent();
			case FeederPackage.BATTERY__IDLING_PERCENT:
				return getIdlingPercent();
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
			case FeederPackage.BATTERY__CAPACITY_KWH:
				setCapacityKwh((Double)newValue);
				return;
			case FeederPackage.BATTERY__STORED_PERCENT:
				setStoredPercent((Double)newValue);
				return;
			case FeederPackage.BATTERY__RESERVE_PERCENT:
				setReservePercent((Double)newValue);
				return;
			case FeederPackage.BATTERY__STATE:
				setState((BatteryState)newValue);
				return;
			case FeederPackage.BATTERY__DISCHARGE_PERCENT:
				setDischargePercent((Double)newValue);
				return;
			case FeederPackage.BATTERY__CHARGE_PERCENT:
				setChargePercent((Double)newValue);
				return;
			case FeederPackage.BATTERY__DISPATCH:
				setDispatch((BatteryDispatch)newValue);
				return;
			case FeederPackage.BATTERY__DISCHARGE_ABOVE:
				setDischargeAbove((Double)newValue);
				return;
			case FeederPackage.BATTERY__CHARGE_BELOW:
				setChargeBelow((Double)newValue);
				return;
			case FeederPackage.BATTERY__CHARGE_HOUR:
				setChargeHour((Double)newValue);
				return;
			case FeederPackage.BATTERY__DISCHARGE_EFFICIENCY_PERCENT:
				setDischargeEfficiencyPercent((Double)newValue);
				return;
			case FeederPackage.BATTERY__CHARGE_EFFICIENCY_PERCENT:
				setChargeEfficiencyPercent((Double)newValue);
				return;
			case FeederPackage.BATTERY__IDLING_PERCENT:
				setIdlingPercent((Double)newValue);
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
			case FeederPackage.BATTERY__CAPACITY_KWH:
				setCapacityKwh(CAPACITY_KWH_EDEFAULT);
				return;
			case FeederPackage.BATTERY__STORED_PERCENT:
				setStoredPercent(STORED_PERCENT_EDEFAULT);
				return;
			case FeederPackage.BATTERY__RESERVE_PERCENT:
				setReservePercent(RESERVE_PERCENT_EDEFAULT);
				return;
			case FeederPackage.BATTERY__STATE:
				setState(STATE_EDEFAULT);
				return;
			case FeederPackage.BATTERY__DISCHARGE_PERCENT:
				setDischargePercent(DISCHARGE_PERCENT_EDEFAULT);
				return;
			case FeederPackage.BATTERY__CHARGE_PERCENT:
				setChargePercent(CHARGE_PERCENT_EDEFAULT);
				return;
			case FeederPackage.BATTERY__DISPATCH:
				setDispatch(DISPATCH_EDEFAULT);
				return;
			case FeederPackage.BATTERY__DISCHARGE_ABOVE:
				unsetDischargeAbove();
				return;
			case FeederPackage.BATTERY__CHARGE_BELOW:
				unsetChargeBelow();
				return;
			case FeederPackage.BATTERY__CHARGE_HOUR:
				unsetChargeHour();
				return;
			case FeederPackage.BATTERY__DISCHARGE_EFFICIENCY_PERCENT:
				setDischargeEfficiencyPercent(DISCHARGE_EFFICIENCY_PERCENT_EDEFAULT);
				return;
			case FeederPackage.BATTERY__CHARGE_EFFICIENCY_PERCENT:
				setChargeEfficiencyPercent(CHARGE_EFFICIENCY_PERCENT_EDEFAULT);
				return;
			case FeederPackage.BATTERY__IDLING_PERCENT:
				setIdlingPercent(IDLING_PERCENT_EDEFAULT);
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
			case FeederPackage.BATTERY__CAPACITY_KWH:
				return capacityKwh != CAPACITY_KWH_EDEFAULT;
			case FeederPackage.BATTERY__STORED_PERCENT:
				return storedPercent != STORED_PERCENT_EDEFAULT;
			case FeederPackage.BATTERY__RESERVE_PERCENT:
				return reservePercent != RESERVE_PERCENT_EDEFAULT;
			case FeederPackage.BATTERY__STATE:
				return state != STATE_EDEFAULT;
			case FeederPackage.BATTERY__DISCHARGE_PERCENT:
				return dischargePercent != DISCHARGE_PERCENT_EDEFAULT;
			case FeederPackage.BATTERY__CHARGE_PERCENT:
				return chargePercent != CHARGE_PERCENT_EDEFAULT;
			case FeederPackage.BATTERY__DISPATCH:
				return dispatch != DISPATCH_EDEFAULT;
			case FeederPackage.BATTERY__DISCHARGE_ABOVE:
				return isSetDischargeAbove();
			case FeederPackage.BATTERY__CHARGE_BELOW:
				return isSetChargeBelow();
			case FeederPackage.BATTERY__CHARGE_HOUR:
				return isSetChargeHour();
			case FeederPackage.BATTERY__DISCHARGE_EFFICIENCY_PERCENT:
				return dischargeEfficiencyPercent != DISCHARGE_EFFICIENCY_PERCENT_EDEFAULT;
			case FeederPackage.BATTERY__CHARGE_EFFICIENCY_PERCENT:
				return chargeEfficiencyPercent != CHARGE_EFFICIENCY_PERCENT_EDEFAULT;
			case FeederPackage.BATTERY__IDLING_PERCENT:
				return idlingPercent != IDLING_PERCENT_EDEFAULT;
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
		result.append(" (capacityKwh: ");
		result.append(capacityKwh);
		result.append(", storedPercent: ");
		result.append(storedPercent);
		result.append(", reservePercent: ");
		result.append(reservePercent);
		result.append(", state: ");
		result.append(state);
		result.append(", dischargePercent: ");
		result.append(dischargePercent);
		result.append(", chargePercent: ");
		result.append(chargePercent);
		result.append(", dispatch: ");
		result.append(dispatch);
		result.append(", dischargeAbove: ");
		if (dischargeAboveESet) result.append(dischargeAbove); else result.append("<unset>");
		result.append(", chargeBelow: ");
		if (chargeBelowESet) result.append(chargeBelow); else result.append("<unset>");
		result.append(", chargeHour: ");
		if (chargeHourESet) result.append(chargeHour); else result.append("<unset>");
		result.append(", dischargeEfficiencyPercent: ");
		result.append(dischargeEfficiencyPercent);
		result.append(", chargeEfficiencyPercent: ");
		result.append(chargeEfficiencyPercent);
		result.append(", idlingPercent: ");
		result.append(idlingPercent);
		result.append(')');
		return result.toString();
	}

} //BatteryImpl
