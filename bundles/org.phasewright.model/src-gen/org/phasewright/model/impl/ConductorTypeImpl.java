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

import org.phasewright.model.ConductorForm;
import org.phasewright.model.ConductorType;
import org.phasewright.model.EarthModel;
import org.phasewright.model.FeederFactory;
import org.phasewright.model.FeederPackage;
import org.phasewright.model.LengthUnit;
import org.phasewright.model.Numbers;
import org.phasewright.model.Wire;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>Conductor Type</b></em>'.
 * <!-- end-user-doc -->
 * <p>
 * The following features are implemented:
 * </p>
 * <ul>
 *   <li>{@link org.phasewright.model.impl.ConductorTypeImpl#getForm <em>Form</em>}</li>
 *   <li>{@link org.phasewright.model.impl.ConductorTypeImpl#getPerLength <em>Per Length</em>}</li>
 *   <li>{@link org.phasewright.model.impl.ConductorTypeImpl#getAmps <em>Amps</em>}</li>
 *   <li>{@link org.phasewright.model.impl.ConductorTypeImpl#getPhases <em>Phases</em>}</li>
 *   <li>{@link org.phasewright.model.impl.ConductorTypeImpl#getResistanceOhm <em>Resistance Ohm</em>}</li>
 *   <li>{@link org.phasewright.model.impl.ConductorTypeImpl#getReactanceOhm <em>Reactance Ohm</em>}</li>
 *   <li>{@link org.phasewright.model.impl.ConductorTypeImpl#getCapacitanceNf <em>Capacitance Nf</em>}</li>
 *   <li>{@link org.phasewright.model.impl.ConductorTypeImpl#getR1Ohm <em>R1 Ohm</em>}</li>
 *   <li>{@link org.phasewright.model.impl.ConductorTypeImpl#getX1Ohm <em>X1 Ohm</em>}</li>
 *   <li>{@link org.phasewright.model.impl.ConductorTypeImpl#getR0Ohm <em>R0 Ohm</em>}</li>
 *   <li>{@link org.phasewright.model.impl.ConductorTypeImpl#getX0Ohm <em>X0 Ohm</em>}</li>
 *   <li>{@link org.phasewright.model.impl.ConductorTypeImpl#getC1Nf <em>C1 Nf</em>}</li>
 *   <li>{@link org.phasewright.model.impl.ConductorTypeImpl#getC0Nf <em>C0 Nf</em>}</li>
 *   <li>{@link org.phasewright.model.impl.ConductorTypeImpl#getEarthModel <em>Earth Model</em>}</li>
 *   <li>{@link org.phasewright.model.impl.ConductorTypeImpl#getEarthOhmM <em>Earth Ohm M</em>}</li>
 *   <li>{@link org.phasewright.model.impl.ConductorTypeImpl#getWires <em>Wires</em>}</li>
 * </ul>
 *
 * @generated
 */
public class ConductorTypeImpl extends ElementImpl implements ConductorType {
	/**
	 * The default value of the '{@link #getForm() <em>Form</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getForm()
	 * @generated
	 * @ordered
	 */
	protected static final ConductorForm FORM_EDEFAULT = ConductorForm.MATRIX;

	/**
	 * The cached value of the '{@link #getForm() <em>Form</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getForm()
	 * @generated
	 * @ordered
	 */
	protected ConductorForm form = FORM_EDEFAULT;

	/**
	 * The default value of the '{@link #getPerLength() <em>Per Length</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getPerLength()
	 * @generated
	 * @ordered
	 */
	protected static final LengthUnit PER_LENGTH_EDEFAULT = LengthUnit.KM;

	/**
	 * The cached value of the '{@link #getPerLength() <em>Per Length</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getPerLength()
	 * @generated
	 * @ordered
	 */
	protected LengthUnit perLength = PER_LENGTH_EDEFAULT;

	/**
	 * The default value of the '{@link #getAmps() <em>Amps</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getAmps()
	 * @generated
	 * @ordered
	 */
	protected static final double AMPS_EDEFAULT = 0.0;

	/**
	 * The cached value of the '{@link #getAmps() <em>Amps</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getAmps()
	 * @generated
	 * @ordered
	 */
	protected double amps = AMPS_EDEFAULT;

	/**
	 * This is true if the Amps attribute has been set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	protected boolean ampsESet;

	/**
	 * The default value of the '{@link #getPhases() <em>Phases</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getPhases()
	 * @generated
	 * @ordered
	 */
	protected static final String PHASES_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getPhases() <em>Phases</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getPhases()
	 * @generated
	 * @ordered
	 */
	protected String phases = PHASES_EDEFAULT;

	/**
	 * The default value of the '{@link #getResistanceOhm() <em>Resistance Ohm</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getResistanceOhm()
	 * @generated
	 * @ordered
	 */
	protected static final Numbers RESISTANCE_OHM_EDEFAULT = (Numbers)FeederFactory.eINSTANCE.createFromString(FeederPackage.eINSTANCE.getNumbers(), "");

	/**
	 * The cached value of the '{@link #getResistanceOhm() <em>Resistance Ohm</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getResistanceOhm()
	 * @generated
	 * @ordered
	 */
	protected Numbers resistanceOhm = RESISTANCE_OHM_EDEFAULT;

	/**
	 * The default value of the '{@link #getReactanceOhm() <em>Reactance Ohm</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getReactanceOhm()
	 * @generated
	 * @ordered
	 */
	protected static final Numbers REACTANCE_OHM_EDEFAULT = (Numbers)FeederFactory.eINSTANCE.createFromString(FeederPackage.eINSTANCE.getNumbers(), "");

	/**
	 * The cached value of the '{@link #getReactanceOhm() <em>Reactance Ohm</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getReactanceOhm()
	 * @generated
	 * @ordered
	 */
	protected Numbers reactanceOhm = REACTANCE_OHM_EDEFAULT;

	/**
	 * The default value of the '{@link #getCapacitanceNf() <em>Capacitance Nf</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getCapacitanceNf()
	 * @generated
	 * @ordered
	 */
	protected static final Numbers CAPACITANCE_NF_EDEFAULT = (Numbers)FeederFactory.eINSTANCE.createFromString(FeederPackage.eINSTANCE.getNumbers(), "");

	/**
	 * The cached value of the '{@link #getCapacitanceNf() <em>Capacitance Nf</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getCapacitanceNf()
	 * @generated
	 * @ordered
	 */
	protected Numbers capacitanceNf = CAPACITANCE_NF_EDEFAULT;

	/**
	 * The default value of the '{@link #getR1Ohm() <em>R1 Ohm</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getR1Ohm()
	 * @generated
	 * @ordered
	 */
	protected static final double R1_OHM_EDEFAULT = 0.0;

	/**
	 * The cached value of the '{@link #getR1Ohm() <em>R1 Ohm</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getR1Ohm()
	 * @generated
	 * @ordered
	 */
	protected double r1Ohm = R1_OHM_EDEFAULT;

	/**
	 * The default value of the '{@link #getX1Ohm() <em>X1 Ohm</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getX1Ohm()
	 * @generated
	 * @ordered
	 */
	protected static final double X1_OHM_EDEFAULT = 0.0;

	/**
	 * The cached value of the '{@link #getX1Ohm() <em>X1 Ohm</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getX1Ohm()
	 * @generated
	 * @ordered
	 */
	protected double x1Ohm = X1_OHM_EDEFAULT;

	/**
	 * The default value of the '{@link #getR0Ohm() <em>R0 Ohm</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getR0Ohm()
	 * @generated
	 * @ordered
	 */
	protected static final double R0_OHM_EDEFAULT = 0.0;

	/**
	 * The cached value of the '{@link #getR0Ohm() <em>R0 Ohm</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getR0Ohm()
	 * @generated
	 * @ordered
	 */
	protected double r0Ohm = R0_OHM_EDEFAULT;

	/**
	 * The default value of the '{@link #getX0Ohm() <em>X0 Ohm</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getX0Ohm()
	 * @generated
	 * @ordered
	 */
	protected static final double X0_OHM_EDEFAULT = 0.0;

	/**
	 * The cached value of the '{@link #getX0Ohm() <em>X0 Ohm</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getX0Ohm()
	 * @generated
	 * @ordered
	 */
	protected double x0Ohm = X0_OHM_EDEFAULT;

	/**
	 * The default value of the '{@link #getC1Nf() <em>C1 Nf</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getC1Nf()
	 * @generated
	 * @ordered
	 */
	protected static final double C1_NF_EDEFAULT = 0.0;

	/**
	 * The cached value of the '{@link #getC1Nf() <em>C1 Nf</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getC1Nf()
	 * @generated
	 * @ordered
	 */
	protected double c1Nf = C1_NF_EDEFAULT;

	/**
	 * The default value of the '{@link #getC0Nf() <em>C0 Nf</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getC0Nf()
	 * @generated
	 * @ordered
	 */
	protected static final double C0_NF_EDEFAULT = 0.0;

	/**
	 * The cached value of the '{@link #getC0Nf() <em>C0 Nf</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getC0Nf()
	 * @generated
	 * @ordered
	 */
	protected double c0Nf = C0_NF_EDEFAULT;

	/**
	 * The default value of the '{@link #getEarthModel() <em>Earth Model</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getEarthModel()
	 * @generated
	 * @ordered
	 */
	protected static final EarthModel EARTH_MODEL_EDEFAULT = EarthModel.DERI;

	/**
	 * The cached value of the '{@link #getEarthModel() <em>Earth Model</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getEarthModel()
	 * @generated
	 * @ordered
	 */
	protected EarthModel earthModel = EARTH_MODEL_EDEFAULT;

	/**
	 * The default value of the '{@link #getEarthOhmM() <em>Earth Ohm M</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getEarthOhmM()
	 * @generated
	 * @ordered
	 */
	protected static final double EARTH_OHM_M_EDEFAULT = 100.0;

	/**
	 * The cached value of the '{@link #getEarthOhmM() <em>Earth Ohm M</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getEarthOhmM()
	 * @generated
	 * @ordered
	 */
	protected double earthOhmM = EARTH_OHM_M_EDEFAULT;

	/**
	 * The cached value of the '{@link #getWires() <em>Wires</em>}' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getWires()
	 * @generated
	 * @ordered
	 */
	protected EList<Wire> wires;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected ConductorTypeImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return FeederPackage.Literals.CONDUCTOR_TYPE;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public ConductorForm getForm() {
		return form;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setForm(ConductorForm newForm) {
		ConductorForm oldForm = form;
		form = newForm == null ? FORM_EDEFAULT : newForm;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, FeederPackage.CONDUCTOR_TYPE__FORM, oldForm, form));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public LengthUnit getPerLength() {
		return perLength;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setPerLength(LengthUnit newPerLength) {
		LengthUnit oldPerLength = perLength;
		perLength = newPerLength == null ? PER_LENGTH_EDEFAULT : newPerLength;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, FeederPackage.CONDUCTOR_TYPE__PER_LENGTH, oldPerLength, perLength));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public double getAmps() {
		return amps;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setAmps(double newAmps) {
		double oldAmps = amps;
		amps = newAmps;
		boolean oldAmpsESet = ampsESet;
		ampsESet = true;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, FeederPackage.CONDUCTOR_TYPE__AMPS, oldAmps, amps, !oldAmpsESet));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void unsetAmps() {
		double oldAmps = amps;
		boolean oldAmpsESet = ampsESet;
		amps = AMPS_EDEFAULT;
		ampsESet = false;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.UNSET, FeederPackage.CONDUCTOR_TYPE__AMPS, oldAmps, AMPS_EDEFAULT, oldAmpsESet));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean isSetAmps() {
		return ampsESet;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getPhases() {
		return phases;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setPhases(String newPhases) {
		String oldPhases = phases;
		phases = newPhases;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, FeederPackage.CONDUCTOR_TYPE__PHASES, oldPhases, phases));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Numbers getResistanceOhm() {
		return resistanceOhm;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setResistanceOhm(Numbers newResistanceOhm) {
		Numbers oldResistanceOhm = resistanceOhm;
		resistanceOhm = newResistanceOhm;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, FeederPackage.CONDUCTOR_TYPE__RESISTANCE_OHM, oldResistanceOhm, resistanceOhm));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Numbers getReactanceOhm() {
		return reactanceOhm;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setReactanceOhm(Numbers newReactanceOhm) {
		Numbers oldReactanceOhm = reactanceOhm;
		reactanceOhm = newReactanceOhm;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, FeederPackage.CONDUCTOR_TYPE__REACTANCE_OHM, oldReactanceOhm, reactanceOhm));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Numbers getCapacitanceNf() {
		return capacitanceNf;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setCapacitanceNf(Numbers newCapacitanceNf) {
		Numbers oldCapacitanceNf = capacitanceNf;
		capacitanceNf = newCapacitanceNf;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, FeederPackage.CONDUCTOR_TYPE__CAPACITANCE_NF, oldCapacitanceNf, capacitanceNf));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public double getR1Ohm() {
		return r1Ohm;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setR1Ohm(double newR1Ohm) {
		double oldR1Ohm = r1Ohm;
		r1Ohm = newR1Ohm;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, FeederPackage.CONDUCTOR_TYPE__R1_OHM, oldR1Ohm, r1Ohm));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public double getX1Ohm() {
		return x1Ohm;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setX1Ohm(double newX1Ohm) {
		double oldX1Ohm = x1Ohm;
		x1Ohm = newX1Ohm;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, FeederPackage.CONDUCTOR_TYPE__X1_OHM, oldX1Ohm, x1Ohm));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public double getR0Ohm() {
		return r0Ohm;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setR0Ohm(double newR0Ohm) {
		double oldR0Ohm = r0Ohm;
		r0Ohm = newR0Ohm;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, FeederPackage.CONDUCTOR_TYPE__R0_OHM, oldR0Ohm, r0Ohm));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public double getX0Ohm() {
		return x0Ohm;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setX0Ohm(double newX0Ohm) {
		double oldX0Ohm = x0Ohm;
		x0Ohm = newX0Ohm;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, FeederPackage.CONDUCTOR_TYPE__X0_OHM, oldX0Ohm, x0Ohm));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public double getC1Nf() {
		return c1Nf;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setC1Nf(double newC1Nf) {
		double oldC1Nf = c1Nf;
		c1Nf = newC1Nf;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, FeederPackage.CONDUCTOR_TYPE__C1_NF, oldC1Nf, c1Nf));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public double getC0Nf() {
		return c0Nf;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setC0Nf(double newC0Nf) {
		double oldC0Nf = c0Nf;
		c0Nf = newC0Nf;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, FeederPackage.CONDUCTOR_TYPE__C0_NF, oldC0Nf, c0Nf));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EarthModel getEarthModel() {
		return earthModel;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setEarthModel(EarthModel newEarthModel) {
		EarthModel oldEarthModel = earthModel;
		earthModel = newEarthModel == null ? EARTH_MODEL_EDEFAULT : newEarthModel;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, FeederPackage.CONDUCTOR_TYPE__EARTH_MODEL, oldEarthModel, earthModel));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public double getEarthOhmM() {
		return earthOhmM;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setEarthOhmM(double newEarthOhmM) {
		double oldEarthOhmM = earthOhmM;
		earthOhmM = newEarthOhmM;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, FeederPackage.CONDUCTOR_TYPE__EARTH_OHM_M, oldEarthOhmM, earthOhmM));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<Wire> getWires() {
		if (wires == null) {
			wires = new EObjectContainmentEList<Wire>(Wire.class, this, FeederPackage.CONDUCTOR_TYPE__WIRES);
		}
		return wires;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public NotificationChain eInverseRemove(InternalEObject otherEnd, int featureID, NotificationChain msgs) {
		switch (featureID) {
			case FeederPackage.CONDUCTOR_TYPE__WIRES:
				return ((InternalEList<?>)getWires()).basicRemove(otherEnd, msgs);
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
			case FeederPackage.CONDUCTOR_TYPE__FORM:
				return getForm();
			case FeederPackage.CONDUCTOR_TYPE__PER_LENGTH:
				return getPerLength();
			case FeederPackage.CONDUCTOR_TYPE__AMPS:
				return getAmps();
			case FeederPackage.CONDUCTOR_TYPE__PHASES:
				return getPhases();
			case FeederPackage.CONDUCTOR_TYPE__RESISTANCE_OHM:
				return getResistanceOhm();
			case FeederPackage.CONDUCTOR_TYPE__REACTANCE_OHM:
				return getReactanceOhm();
			case FeederPackage.CONDUCTOR_TYPE__CAPACITANCE_NF:
				return getCapacitanceNf();
			case FeederPackage.CONDUCTOR_TYPE__R1_OHM:
				return getR1Ohm();
			case FeederPackage.CONDUCTOR_TYPE__X1_OHM:
				return getX1Ohm();
			case FeederPackage.CONDUCTOR_TYPE__R0_OHM:
				return getR0Ohm();
			case FeederPackage.CONDUCTOR_TYPE__X0_OHM:
				return getX0Ohm();
			case FeederPackage.CONDUCTOR_TYPE__C1_NF:
				return getC1Nf();
			case FeederPackage.CONDUCTOR_TYPE__C0_NF:
				return getC0Nf();
			case FeederPackage.CONDUCTOR_TYPE__EARTH_MODEL:
				return getEarthModel();
			case FeederPackage.CONDUCTOR_TYPE__EARTH_OHM_M:
				return getEarthOhmM();
			case FeederPackage.CONDUCTOR_TYPE__WIRES:
				return getWires();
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
			case FeederPackage.CONDUCTOR_TYPE__FORM:
				setForm((ConductorForm)newValue);
				return;
			case FeederPackage.CONDUCTOR_TYPE__PER_LENGTH:
				setPerLength((LengthUnit)newValue);
				return;
			case FeederPackage.CONDUCTOR_TYPE__AMPS:
				setAmps((Double)newValue);
				return;
			case FeederPackage.CONDUCTOR_TYPE__PHASES:
				setPhases((String)newValue);
				return;
			case FeederPackage.CONDUCTOR_TYPE__RESISTANCE_OHM:
				setResistanceOhm((Numbers)newValue);
				return;
			case FeederPackage.CONDUCTOR_TYPE__REACTANCE_OHM:
				setReactanceOhm((Numbers)newValue);
				return;
			case FeederPackage.CONDUCTOR_TYPE__CAPACITANCE_NF:
				setCapacitanceNf((Numbers)newValue);
				return;
			case FeederPackage.CONDUCTOR_TYPE__R1_OHM:
				setR1Ohm((Double)newValue);
				return;
			case FeederPackage.CONDUCTOR_TYPE__X1_OHM:
				setX1Ohm((Double)newValue);
				return;
			case FeederPackage.CONDUCTOR_TYPE__R0_OHM:
				setR0Ohm((Double)newValue);
				return;
			case FeederPackage.CONDUCTOR_TYPE__X0_OHM:
				setX0Ohm((Double)newValue);
				return;
			case FeederPackage.CONDUCTOR_TYPE__C1_NF:
				setC1Nf((Double)newValue);
				return;
			case FeederPackage.CONDUCTOR_TYPE__C0_NF:
				setC0Nf((Double)newValue);
				return;
			case FeederPackage.CONDUCTOR_TYPE__EARTH_MODEL:
				setEarthModel((EarthModel)newValue);
				return;
			case FeederPackage.CONDUCTOR_TYPE__EARTH_OHM_M:
				setEarthOhmM((Double)newValue);
				return;
			case FeederPackage.CONDUCTOR_TYPE__WIRES:
				getWires().clear();
				getWires().addAll((Collection<? extends Wire>)newValue);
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
			case FeederPackage.CONDUCTOR_TYPE__FORM:
				setForm(FORM_EDEFAULT);
				return;
			case FeederPackage.CONDUCTOR_TYPE__PER_LENGTH:
				setPerLength(PER_LENGTH_EDEFAULT);
				return;
			case FeederPackage.CONDUCTOR_TYPE__AMPS:
				unsetAmps();
				return;
			case FeederPackage.CONDUCTOR_TYPE__PHASES:
				setPhases(PHASES_EDEFAULT);
				return;
			case FeederPackage.CONDUCTOR_TYPE__RESISTANCE_OHM:
				setResistanceOhm(RESISTANCE_OHM_EDEFAULT);
				return;
			case FeederPackage.CONDUCTOR_TYPE__REACTANCE_OHM:
				setReactanceOhm(REACTANCE_OHM_EDEFAULT);
				return;
			case FeederPackage.CONDUCTOR_TYPE__CAPACITANCE_NF:
				setCapacitanceNf(CAPACITANCE_NF_EDEFAULT);
				return;
			case FeederPackage.CONDUCTOR_TYPE__R1_OHM:
				setR1Ohm(R1_OHM_EDEFAULT);
				return;
			case FeederPackage.CONDUCTOR_TYPE__X1_OHM:
				setX1Ohm(X1_OHM_EDEFAULT);
				return;
			case FeederPackage.CONDUCTOR_TYPE__R0_OHM:
				setR0Ohm(R0_OHM_EDEFAULT);
				return;
			case FeederPackage.CONDUCTOR_TYPE__X0_OHM:
				setX0Ohm(X0_OHM_EDEFAULT);
				return;
			case FeederPackage.CONDUCTOR_TYPE__C1_NF:
				setC1Nf(C1_NF_EDEFAULT);
				return;
			case FeederPackage.CONDUCTOR_TYPE__C0_NF:
				setC0Nf(C0_NF_EDEFAULT);
				return;
			case FeederPackage.CONDUCTOR_TYPE__EARTH_MODEL:
				setEarthModel(EARTH_MODEL_EDEFAULT);
				return;
			case FeederPackage.CONDUCTOR_TYPE__EARTH_OHM_M:
				setEarthOhmM(EARTH_OHM_M_EDEFAULT);
				return;
			case FeederPackage.CONDUCTOR_TYPE__WIRES:
				getWires().clear();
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
			case FeederPackage.CONDUCTOR_TYPE__FORM:
				return form != FORM_EDEFAULT;
			case FeederPackage.CONDUCTOR_TYPE__PER_LENGTH:
				return perLength != PER_LENGTH_EDEFAULT;
			case FeederPackage.CONDUCTOR_TYPE__AMPS:
				return isSetAmps();
			case FeederPackage.CONDUCTOR_TYPE__PHASES:
				return PHASES_EDEFAULT == null ? phases != null : !PHASES_EDEFAULT.equals(phases);
			case FeederPackage.CONDUCTOR_TYPE__RESISTANCE_OHM:
				return RESISTANCE_OHM_EDEFAULT == null ? resistanceOhm != null : !RESISTANCE_OHM_EDEFAULT.equals(resistanceOhm);
			case FeederPackage.CONDUCTOR_TYPE__REACTANCE_OHM:
				return REACTANCE_OHM_EDEFAULT == null ? reactanceOhm != null : !REACTANCE_OHM_EDEFAULT.equals(reactanceOhm);
			case FeederPackage.CONDUCTOR_TYPE__CAPACITANCE_NF:
				return CAPACITANCE_NF_EDEFAULT == null ? capacitanceNf != null : !CAPACITANCE_NF_EDEFAULT.equals(capacitanceNf);
			case FeederPackage.CONDUCTOR_TYPE__R1_OHM:
				return r1Ohm != R1_OHM_EDEFAULT;
			case FeederPackage.CONDUCTOR_TYPE__X1_OHM:
				return x1Ohm != X1_OHM_EDEFAULT;
			case FeederPackage.CONDUCTOR_TYPE__R0_OHM:
				return r0Ohm != R0_OHM_EDEFAULT;
			case FeederPackage.CONDUCTOR_TYPE__X0_OHM:
				return x0Ohm != X0_OHM_EDEFAULT;
			case FeederPackage.CONDUCTOR_TYPE__C1_NF:
				return c1Nf != C1_NF_EDEFAULT;
			case FeederPackage.CONDUCTOR_TYPE__C0_NF:
				return c0Nf != C0_NF_EDEFAULT;
			case FeederPackage.CONDUCTOR_TYPE__EARTH_MODEL:
				return earthModel != EARTH_MODEL_EDEFAULT;
			case FeederPackage.CONDUCTOR_TYPE__EARTH_OHM_M:
				return earthOhmM != EARTH_OHM_M_EDEFAULT;
			case FeederPackage.CONDUCTOR_TYPE__WIRES:
				return wires != null && !wires.isEmpty();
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
		result.append(" (form: ");
		result.append(form);
		result.append(", perLength: ");
		result.append(perLength);
		result.append(", amps: ");
		if (ampsESet) result.append(amps); else result.append("<unset>");
		result.append(", phases: ");
		result.append(phases);
		result.append(", resistanceOhm: ");
		result.append(resistanceOhm);
		result.append(", reactanceOhm: ");
		result.append(reactanceOhm);
		result.append(", capacitanceNf: ");
		result.append(capacitanceNf);
		result.append(", r1Ohm: ");
		result.append(r1Ohm);
		result.append(", x1Ohm: ");
		result.append(x1Ohm);
		result.append(", r0Ohm: ");
		result.append(r0Ohm);
		result.append(", x0Ohm: ");
		result.append(x0Ohm);
		result.append(", c1Nf: ");
		result.append(c1Nf);
		result.append(", c0Nf: ");
		result.append(c0Nf);
		result.append(", earthModel: ");
		result.append(earthModel);
		result.append(", earthOhmM: ");
		result.append(earthOhmM);
		result.append(')');
		return result.toString();
	}

} //ConductorTypeImpl
