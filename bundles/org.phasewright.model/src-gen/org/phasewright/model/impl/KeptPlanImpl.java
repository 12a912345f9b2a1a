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

import org.eclipse.emf.ecore.util.EDataTypeEList;
import org.eclipse.emf.ecore.util.EObjectContainmentEList;
import org.eclipse.emf.ecore.util.InternalEList;

import org.phasewright.model.FeederPackage;
import org.phasewright.model.KeptPlan;
import org.phasewright.model.PlannedMove;

import org.phasewright.model.validation.ValidatedObject;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>Kept Plan</b></em>'.
 * <!-- end-user-doc -->
 * <p>
 * The following features are implemented:
 * </p>
 * <ul>
 *   <li>{@link org.phasewright.model.impl.KeptPlanImpl#getName <em>Name</em>}</li>
 *   <li>{@link org.phasewright.model.impl.KeptPlanImpl#getOrigin <em>Origin</em>}</li>
 *   <li>{@link org.phasewright.model.impl.KeptPlanImpl#getMoves <em>Moves</em>}</li>
 *   <li>{@link org.phasewright.model.impl.KeptPlanImpl#getObjective <em>Objective</em>}</li>
 *   <li>{@link org.phasewright.model.impl.KeptPlanImpl#getLimits <em>Limits</em>}</li>
 *   <li>{@link org.phasewright.model.impl.KeptPlanImpl#isKeepSequence <em>Keep Sequence</em>}</li>
 *   <li>{@link org.phasewright.model.impl.KeptPlanImpl#isAllConditions <em>All Conditions</em>}</li>
 *   <li>{@link org.phasewright.model.impl.KeptPlanImpl#getSolver <em>Solver</em>}</li>
 *   <li>{@link org.phasewright.model.impl.KeptPlanImpl#getSettings <em>Settings</em>}</li>
 *   <li>{@link org.phasewright.model.impl.KeptPlanImpl#getStep <em>Step</em>}</li>
 *   <li>{@link org.phasewright.model.impl.KeptPlanImpl#isAllSteps <em>All Steps</em>}</li>
 *   <li>{@link org.phasewright.model.impl.KeptPlanImpl#getPricePerKwh <em>Price Per Kwh</em>}</li>
 *   <li>{@link org.phasewright.model.impl.KeptPlanImpl#getMoveCost <em>Move Cost</em>}</li>
 *   <li>{@link org.phasewright.model.impl.KeptPlanImpl#getKindCosts <em>Kind Costs</em>}</li>
 *   <li>{@link org.phasewright.model.impl.KeptPlanImpl#getLossHours <em>Loss Hours</em>}</li>
 *   <li>{@link org.phasewright.model.impl.KeptPlanImpl#getPaybackYears <em>Payback Years</em>}</li>
 *   <li>{@link org.phasewright.model.impl.KeptPlanImpl#getCurrency <em>Currency</em>}</li>
 *   <li>{@link org.phasewright.model.impl.KeptPlanImpl#getBasis <em>Basis</em>}</li>
 *   <li>{@link org.phasewright.model.impl.KeptPlanImpl#getYearlySavingKwh <em>Yearly Saving Kwh</em>}</li>
 *   <li>{@link org.phasewright.model.impl.KeptPlanImpl#getCost <em>Cost</em>}</li>
 *   <li>{@link org.phasewright.model.impl.KeptPlanImpl#getWorsened <em>Worsened</em>}</li>
 * </ul>
 *
 * @generated
 */
public class KeptPlanImpl extends ValidatedObject implements KeptPlan {
	/**
	 * The default value of the '{@link #getName() <em>Name</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getName()
	 * @generated
	 * @ordered
	 */
	protected static final String NAME_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getName() <em>Name</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getName()
	 * @generated
	 * @ordered
	 */
	protected String name = NAME_EDEFAULT;

	/**
	 * The default value of the '{@link #getOrigin() <em>Origin</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getOrigin()
	 * @generated
	 * @ordered
	 */
	protected static final String ORIGIN_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getOrigin() <em>Origin</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getOrigin()
	 * @generated
	 * @ordered
	 */
	protected String origin = ORIGIN_EDEFAULT;

	/**
	 * The cached value of the '{@link #getMoves() <em>Moves</em>}' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getMoves()
	 * @generated
	 * @ordered
	 */
	protected EList<PlannedMove> moves;

	/**
	 * The default value of the '{@link #getObjective() <em>Objective</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getObjective()
	 * @generated
	 * @ordered
	 */
	protected static final String OBJECTIVE_EDEFAULT = "losses";

	/**
	 * The cached value of the '{@link #getObjective() <em>Objective</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getObjective()
	 * @generated
	 * @ordered
	 */
	protected String objective = OBJECTIVE_EDEFAULT;

	/**
	 * The default value of the '{@link #getLimits() <em>Limits</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getLimits()
	 * @generated
	 * @ordered
	 */
	protected static final String LIMITS_EDEFAULT = "each";

	/**
	 * The cached value of the '{@link #getLimits() <em>Limits</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getLimits()
	 * @generated
	 * @ordered
	 */
	protected String limits = LIMITS_EDEFAULT;

	/**
	 * The default value of the '{@link #isKeepSequence() <em>Keep Sequence</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isKeepSequence()
	 * @generated
	 * @ordered
	 */
	protected static final boolean KEEP_SEQUENCE_EDEFAULT = false;

	/**
	 * The cached value of the '{@link #isKeepSequence() <em>Keep Sequence</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isKeepSequence()
	 * @generated
	 * @ordered
	 */
	protected boolean keepSequence = KEEP_SEQUENCE_EDEFAULT;

	/**
	 * The default value of the '{@link #isAllConditions() <em>All Conditions</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isAllConditions()
	 * @generated
	 * @ordered
	 */
	protected static final boolean ALL_CONDITIONS_EDEFAULT = true;

	/**
	 * The cached value of the '{@link #isAllConditions() <em>All Conditions</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isAllConditions()
	 * @generated
	 * @ordered
	 */
	protected boolean allConditions = ALL_CONDITIONS_EDEFAULT;

	/**
	 * The default value of the '{@link #getSolver() <em>Solver</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getSolver()
	 * @generated
	 * @ordered
	 */
	protected static final String SOLVER_EDEFAULT = "broyden";

	/**
	 * The cached value of the '{@link #getSolver() <em>Solver</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getSolver()
	 * @generated
	 * @ordered
	 */
	protected String solver = SOLVER_EDEFAULT;

	/**
	 * The cached value of the '{@link #getSettings() <em>Settings</em>}' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getSettings()
	 * @generated
	 * @ordered
	 */
	protected EList<String> settings;

	/**
	 * The default value of the '{@link #getStep() <em>Step</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getStep()
	 * @generated
	 * @ordered
	 */
	protected static final int STEP_EDEFAULT = 0;

	/**
	 * The cached value of the '{@link #getStep() <em>Step</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getStep()
	 * @generated
	 * @ordered
	 */
	protected int step = STEP_EDEFAULT;

	/**
	 * The default value of the '{@link #isAllSteps() <em>All Steps</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isAllSteps()
	 * @generated
	 * @ordered
	 */
	protected static final boolean ALL_STEPS_EDEFAULT = false;

	/**
	 * The cached value of the '{@link #isAllSteps() <em>All Steps</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isAllSteps()
	 * @generated
	 * @ordered
	 */
	protected boolean allSteps = ALL_STEPS_EDEFAULT;

	/**
	 * The default value of the '{@link #getPricePerKwh() <em>Price Per Kwh</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getPricePerKwh()
	 * @generated
	 * @ordered
	 */
	protected static final double PRICE_PER_KWH_EDEFAULT = 0.1;

	/**
	 * The cached value of the '{@link #getPricePerKwh() <em>Price Per Kwh</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getPricePerKwh()
	 * @generated
	 * @ordered
	 */
	protected double pricePerKwh = PRICE_PER_KWH_EDEFAULT;

	/**
	 * The default value of the '{@link #getMoveCost() <em>Move Cost</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getMoveCost()
	 * @generated
	 * @ordered
	 */
	protected static final double MOVE_COST_EDEFAULT = 500.0;

	/**
	 * The cached value of the '{@link #getMoveCost() <em>Move Cost</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getMoveCost()
	 * @generated
	 * @ordered
	 */
	protected double moveCost = MOVE_COST_EDEFAULT;

	/**
	 * The cached value of the '{@link #getKindCosts() <em>Kind Costs</em>}' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getKindCosts()
	 * @generated
	 * @ordered
	 */
	protected EList<String> kindCosts;

	/**
	 * The default value of the '{@link #getLossHours() <em>Loss Hours</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getLossHours()
	 * @generated
	 * @ordered
	 */
	protected static final double LOSS_HOURS_EDEFAULT = 2628.0;

	/**
	 * The cached value of the '{@link #getLossHours() <em>Loss Hours</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getLossHours()
	 * @generated
	 * @ordered
	 */
	protected double lossHours = LOSS_HOURS_EDEFAULT;

	/**
	 * The default value of the '{@link #getPaybackYears() <em>Payback Years</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getPaybackYears()
	 * @generated
	 * @ordered
	 */
	protected static final double PAYBACK_YEARS_EDEFAULT = 5.0;

	/**
	 * The cached value of the '{@link #getPaybackYears() <em>Payback Years</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getPaybackYears()
	 * @generated
	 * @ordered
	 */
	protected double paybackYears = PAYBACK_YEARS_EDEFAULT;

	/**
	 * The default value of the '{@link #getCurrency() <em>Currency</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getCurrency()
	 * @generated
	 * @ordered
	 */
	protected static final String CURRENCY_EDEFAULT = "";

	/**
	 * The cached value of the '{@link #getCurrency() <em>Currency</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getCurrency()
	 * @generated
	 * @ordered
	 */
	protected String currency = CURRENCY_EDEFAULT;

	/**
	 * The default value of the '{@link #getBasis() <em>Basis</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getBasis()
	 * @generated
	 * @ordered
	 */
	protected static final String BASIS_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getBasis() <em>Basis</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getBasis()
	 * @generated
	 * @ordered
	 */
	protected String basis = BASIS_EDEFAULT;

	/**
	 * The default value of the '{@link #getYearlySavingKwh() <em>Yearly Saving Kwh</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getYearlySavingKwh()
	 * @generated
	 * @ordered
	 */
	protected static final double YEARLY_SAVING_KWH_EDEFAULT = 0.0;

	/**
	 * The cached value of the '{@link #getYearlySavingKwh() <em>Yearly Saving Kwh</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getYearlySavingKwh()
	 * @generated
	 * @ordered
	 */
	protected double yearlySavingKwh = YEARLY_SAVING_KWH_EDEFAULT;

	/**
	 * This is true if the Yearly Saving Kwh attribute has been set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	protected boolean yearlySavingKwhESet;

	/**
	 * The default value of the '{@link #getCost() <em>Cost</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getCost()
	 * @generated
	 * @ordered
	 */
	protected static final double COST_EDEFAULT = 0.0;

	/**
	 * The cached value of the '{@link #getCost() <em>Cost</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getCost()
	 * @generated
	 * @ordered
	 */
	protected double cost = COST_EDEFAULT;

	/**
	 * This is true if the Cost attribute has been set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	protected boolean costESet;

	/**
	 * The default value of the '{@link #getWorsened() <em>Worsened</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getWorsened()
	 * @generated
	 * @ordered
	 */
	protected static final int WORSENED_EDEFAULT = 0;

	/**
	 * The cached value of the '{@link #getWorsened() <em>Worsened</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getWorsened()
	 * @generated
	 * @ordered
	 */
	protected int worsened = WORSENED_EDEFAULT;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected KeptPlanImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return FeederPackage.Literals.KEPT_PLAN;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getName() {
		return name;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setName(String newName) {
		String oldName = name;
		name = newName;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, FeederPackage.KEPT_PLAN__NAME, oldName, name));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getOrigin() {
		return origin;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setOrigin(String newOrigin) {
		String oldOrigin = origin;
		origin = newOrigin;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, FeederPackage.KEPT_PLAN__ORIGIN, oldOrigin, origin));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<PlannedMove> getMoves() {
		if (moves == null) {
			moves = new EObjectContainmentEList<PlannedMove>(PlannedMove.class, this, FeederPackage.KEPT_PLAN__MOVES);
		}
		return moves;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getObjective() {
		return objective;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setObjective(String newObjective) {
		String oldObjective = objective;
		objective = newObjective;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, FeederPackage.KEPT_PLAN__OBJECTIVE, oldObjective, objective));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getLimits() {
		return limits;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setLimits(String newLimits) {
		String oldLimits = limits;
		limits = newLimits;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, FeederPackage.KEPT_PLAN__LIMITS, oldLimits, limits));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean isKeepSequence() {
		return keepSequence;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setKeepSequence(boolean newKeepSequence) {
		boolean oldKeepSequence = keepSequence;
		keepSequence = newKeepSequence;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, FeederPackage.KEPT_PLAN__KEEP_SEQUENCE, oldKeepSequence, keepSequence));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean isAllConditions() {
		return allConditions;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setAllConditions(boolean newAllConditions) {
		boolean oldAllConditions = allConditions;
		allConditions = newAllConditions;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, FeederPackage.KEPT_PLAN__ALL_CONDITIONS, oldAllConditions, allConditions));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getSolver() {
		return solver;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setSolver(String newSolver) {
		String oldSolver = solver;
		solver = newSolver;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, FeederPackage.KEPT_PLAN__SOLVER, oldSolver, solver));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<String> getSettings() {
		if (settings == null) {
			settings = new EDataTypeEList<String>(String.class, this, FeederPackage.KEPT_PLAN__SETTINGS);
		}
		return settings;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public int getStep() {
		return step;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setStep(int newStep) {
		int oldStep = step;
		step = newStep;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, FeederPackage.KEPT_PLAN__STEP, oldStep, step));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean isAllSteps() {
		return allSteps;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setAllSteps(boolean newAllSteps) {
		boolean oldAllSteps = allSteps;
		allSteps = newAllSteps;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, FeederPackage.KEPT_PLAN__ALL_STEPS, oldAllSteps, allSteps));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public double getPricePerKwh() {
		return pricePerKwh;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setPricePerKwh(double newPricePerKwh) {
		double oldPricePerKwh = pricePerKwh;
		pricePerKwh = newPricePerKwh;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, FeederPackage.KEPT_PLAN__PRICE_PER_KWH, oldPricePerKwh, pricePerKwh));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public double getMoveCost() {
		return moveCost;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setMoveCost(double newMoveCost) {
		double oldMoveCost = moveCost;
		moveCost = newMoveCost;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, FeederPackage.KEPT_PLAN__MOVE_COST, oldMoveCost, moveCost));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<String> getKindCosts() {
		if (kindCosts == null) {
			kindCosts = new EDataTypeEList<String>(String.class, this, FeederPackage.KEPT_PLAN__KIND_COSTS);
		}
		return kindCosts;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public double getLossHours() {
		return lossHours;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setLossHours(double newLossHours) {
		double oldLossHours = lossHours;
		lossHours = newLossHours;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, FeederPackage.KEPT_PLAN__LOSS_HOURS, oldLossHours, lossHours));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public double getPaybackYears() {
		return paybackYears;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setPaybackYears(double newPaybackYears) {
		double oldPaybackYears = paybackYears;
		paybackYears = newPaybackYears;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, FeederPackage.KEPT_PLAN__PAYBACK_YEARS, oldPaybackYears, paybackYears));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getCurrency() {
		return currency;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setCurrency(String newCurrency) {
		String oldCurrency = currency;
		currency = newCurrency;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, FeederPackage.KEPT_PLAN__CURRENCY, oldCurrency, currency));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getBasis() {
		return basis;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setBasis(String newBasis) {
		String oldBasis = basis;
		basis = newBasis;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, FeederPackage.KEPT_PLAN__BASIS, oldBasis, basis));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public double getYearlySavingKwh() {
		return yearlySavingKwh;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setYearlySavingKwh(double newYearlySavingKwh) {
		double oldYearlySavingKwh = yearlySavingKwh;
		yearlySavingKwh = newYearlySavingKwh;
		boolean oldYearlySavingKwhESet = yearlySavingKwhESet;
		yearlySavingKwhESet = true;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, FeederPackage.KEPT_PLAN__YEARLY_SAVING_KWH, oldYearlySavingKwh, yearlySavingKwh, !oldYearlySavingKwhESet));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void unsetYearlySavingKwh() {
		double oldYearlySavingKwh = yearlySavingKwh;
		boolean oldYearlySavingKwhESet = yearlySavingKwhESet;
		yearlySavingKwh = YEARLY_SAVING_KWH_EDEFAULT;
		yearlySavingKwhESet = false;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.UNSET, FeederPackage.KEPT_PLAN__YEARLY_SAVING_KWH, oldYearlySavingKwh, YEARLY_SAVING_KWH_EDEFAULT, oldYearlySavingKwhESet));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean isSetYearlySavingKwh() {
		return yearlySavingKwhESet;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public double getCost() {
		return cost;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setCost(double newCost) {
		double oldCost = cost;
		cost = newCost;
		boolean oldCostESet = costESet;
		costESet = true;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, FeederPackage.KEPT_PLAN__COST, oldCost, cost, !oldCostESet));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void unsetCost() {
		double oldCost = cost;
		boolean oldCostESet = costESet;
		cost = COST_EDEFAULT;
		costESet = false;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.UNSET, FeederPackage.KEPT_PLAN__COST, oldCost, COST_EDEFAULT, oldCostESet));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean isSetCost() {
		return costESet;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public int getWorsened() {
		return worsened;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setWorsened(int newWorsened) {
		int oldWorsened = worsened;
		worsened = newWorsened;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, FeederPackage.KEPT_PLAN__WORSENED, oldWorsened, worsened));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public NotificationChain eInverseRemove(InternalEObject otherEnd, int featureID, NotificationChain msgs) {
		switch (featureID) {
			case FeederPackage.KEPT_PLAN__MOVES:
				return ((InternalEList<?>)getMoves()).basicRemove(otherEnd, msgs);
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
			case FeederPackage.KEPT_PLAN__NAME:
				return getName();
			case FeederPackage.KEPT_PLAN__ORIGIN:
				return getOrigin();
			case FeederPackage.KEPT_PLAN__MOVES:
				return getMoves();
			case FeederPackage.KEPT_PLAN__OBJECTIVE:
				return getObjective();
			case FeederPackage.KEPT_PLAN__LIMITS:
				return getLimits();
			case FeederPackage.KEPT_PLAN__KEEP_SEQUENCE:
				return isKeepSequence();
			case FeederPackage.KEPT_PLAN__ALL_CONDITIONS:
				return isAllConditions();
			case FeederPackage.KEPT_PLAN__SOLVER:
				return getSolver();
			case FeederPackage.KEPT_PLAN__SETTINGS:
				return getSettings();
			case FeederPackage.KEPT_PLAN__STEP:
				return getStep();
			case FeederPackage.KEPT_PLAN__ALL_STEPS:
				return isAllSteps();
			case FeederPackage.KEPT_PLAN__PRICE_PER_KWH:
				return getPricePerKwh();
			case FeederPackage.KEPT_PLAN__MOVE_COST:
				return getMoveCost();
			case FeederPackage.KEPT_PLAN__KIND_COSTS:
				return getKindCosts();
			case FeederPackage.KEPT_PLAN__LOSS_HOURS:
				return getLossHours();
			case FeederPackage.KEPT_PLAN__PAYBACK_YEARS:
				return getPaybackYears();
			case FeederPackage.KEPT_PLAN__CURRENCY:
				return getCurrency();
			case FeederPackage.KEPT_PLAN__BASIS:
				return getBasis();
			case FeederPackage.KEPT_PLAN__YEARLY_SAVING_KWH:
				return getYearlySavingKwh();
			case FeederPackage.KEPT_PLAN__COST:
				return getCost();
			case FeederPackage.KEPT_PLAN__WORSENED:
				return getWorsened();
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
			case FeederPackage.KEPT_PLAN__NAME:
				setName((String)newValue);
				return;
			case FeederPackage.KEPT_PLAN__ORIGIN:
				setOrigin((String)newValue);
				return;
			case FeederPackage.KEPT_PLAN__MOVES:
				getMoves().clear();
				getMoves().addAll((Collection<? extends PlannedMove>)newValue);
				return;
			case FeederPackage.KEPT_PLAN__OBJECTIVE:
				setObjective((String)newValue);
				return;
			case FeederPackage.KEPT_PLAN__LIMITS:
				setLimits((String)newValue);
				return;
			case FeederPackage.KEPT_PLAN__KEEP_SEQUENCE:
				setKeepSequence((Boolean)newValue);
				return;
			case FeederPackage.KEPT_PLAN__ALL_CONDITIONS:
				setAllConditions((Boolean)newValue);
				return;
			case FeederPackage.KEPT_PLAN__SOLVER:
				setSolver((String)newValue);
				return;
			case FeederPackage.KEPT_PLAN__SETTINGS:
				getSettings().clear();
				getSettings().addAll((Collection<? extends String>)newValue);
				return;
			case FeederPackage.KEPT_PLAN__STEP:
				setStep((Integer)newValue);
				return;
			case FeederPackage.KEPT_PLAN__ALL_STEPS:
				setAllSteps((Boolean)newValue);
				return;
			case FeederPackage.KEPT_PLAN__PRICE_PER_KWH:
				setPricePerKwh((Double)newValue);
				return;
			case FeederPackage.KEPT_PLAN__MOVE_COST:
				setMoveCost((Double)newValue);
				return;
			case FeederPackage.KEPT_PLAN__KIND_COSTS:
				getKindCosts().clear();
				getKindCosts().addAll((Collection<? extends String>)newValue);
				return;
			case FeederPackage.KEPT_PLAN__LOSS_HOURS:
				setLossHours((Double)newValue);
				return;
			case FeederPackage.KEPT_PLAN__PAYBACK_YEARS:
				setPaybackYears((Double)newValue);
				return;
			case FeederPackage.KEPT_PLAN__CURRENCY:
				setCurrency((String)newValue);
				return;
			case FeederPackage.KEPT_PLAN__BASIS:
				setBasis((String)newValue);
				return;
			case FeederPackage.KEPT_PLAN__YEARLY_SAVING_KWH:
				setYearlySavingKwh((Double)newValue);
				return;
			case FeederPackage.KEPT_PLAN__COST:
				setCost((Double)newValue);
				return;
			case FeederPackage.KEPT_PLAN__WORSENED:
				setWorsened((Integer)newValue);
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
			case FeederPackage.KEPT_PLAN__NAME:
				setName(NAME_EDEFAULT);
				return;
			case FeederPackage.KEPT_PLAN__ORIGIN:
				setOrigin(ORIGIN_EDEFAULT);
				return;
			case FeederPackage.KEPT_PLAN__MOVES:
				getMoves().clear();
				return;
			case FeederPackage.KEPT_PLAN__OBJECTIVE:
				setObjective(OBJECTIVE_EDEFAULT);
				return;
			case FeederPackage.KEPT_PLAN__LIMITS:
				setLimits(LIMITS_EDEFAULT);
				return;
			case FeederPackage.KEPT_PLAN__KEEP_SEQUENCE:
				setKeepSequence(KEEP_SEQUENCE_EDEFAULT);
				return;
			case FeederPackage.KEPT_PLAN__ALL_CONDITIONS:
				setAllConditions(ALL_CONDITIONS_EDEFAULT);
				return;
			case FeederPackage.KEPT_PLAN__SOLVER:
				setSolver(SOLVER_EDEFAULT);
				return;
			case FeederPackage.KEPT_PLAN__SETTINGS:
				getSettings().clear();
				return;
			case FeederPackage.KEPT_PLAN__STEP:
				setStep(STEP_EDEFAULT);
				return;
			case FeederPackage.KEPT_PLAN__ALL_STEPS:
				setAllSteps(ALL_STEPS_EDEFAULT);
				return;
			case FeederPackage.KEPT_PLAN__PRICE_PER_KWH:
				setPricePerKwh(PRICE_PER_KWH_EDEFAULT);
				return;
			case FeederPackage.KEPT_PLAN__MOVE_COST:
				setMoveCost(MOVE_COST_EDEFAULT);
				return;
			case FeederPackage.KEPT_PLAN__KIND_COSTS:
				getKindCosts().clear();
				return;
			case FeederPackage.KEPT_PLAN__LOSS_HOURS:
				setLossHours(LOSS_HOURS_EDEFAULT);
				return;
			case FeederPackage.KEPT_PLAN__PAYBACK_YEARS:
				setPaybackYears(PAYBACK_YEARS_EDEFAULT);
				return;
			case FeederPackage.KEPT_PLAN__CURRENCY:
				setCurrency(CURRENCY_EDEFAULT);
				return;
			case FeederPackage.KEPT_PLAN__BASIS:
				setBasis(BASIS_EDEFAULT);
				return;
			case FeederPackage.KEPT_PLAN__YEARLY_SAVING_KWH:
				unsetYearlySavingKwh();
				return;
			case FeederPackage.KEPT_PLAN__COST:
				unsetCost();
				return;
			case FeederPackage.KEPT_PLAN__WORSENED:
				setWorsened(WORSENED_EDEFAULT);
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
			case FeederPackage.KEPT_PLAN__NAME:
				return NAME_EDEFAULT == null ? name != null : !NAME_EDEFAULT.equals(name);
			case FeederPackage.KEPT_PLAN__ORIGIN:
				return ORIGIN_EDEFAULT == null ? origin != null : !ORIGIN_EDEFAULT.equals(origin);
			case FeederPackage.KEPT_PLAN__MOVES:
				return moves != null && !moves.isEmpty();
			case FeederPackage.KEPT_PLAN__OBJECTIVE:
				return OBJECTIVE_EDEFAULT == null ? objective != null : !OBJECTIVE_EDEFAULT.equals(objective);
			case FeederPackage.KEPT_PLAN__LIMITS:
				return LIMITS_EDEFAULT == null ? limits != null : !LIMITS_EDEFAULT.equals(limits);
			case FeederPackage.KEPT_PLAN__KEEP_SEQUENCE:
				return keepSequence != KEEP_SEQUENCE_EDEFAULT;
			case FeederPackage.KEPT_PLAN__ALL_CONDITIONS:
				return allConditions != ALL_CONDITIONS_EDEFAULT;
			case FeederPackage.KEPT_PLAN__SOLVER:
				return SOLVER_EDEFAULT == null ? solver != null : !SOLVER_EDEFAULT.equals(solver);
			case FeederPackage.KEPT_PLAN__SETTINGS:
				return settings != null && !settings.isEmpty();
			case FeederPackage.KEPT_PLAN__STEP:
				return step != STEP_EDEFAULT;
			case FeederPackage.KEPT_PLAN__ALL_STEPS:
				return allSteps != ALL_STEPS_EDEFAULT;
			case FeederPackage.KEPT_PLAN__PRICE_PER_KWH:
				return pricePerKwh != PRICE_PER_KWH_EDEFAULT;
			case FeederPackage.KEPT_PLAN__MOVE_COST:
				return moveCost != MOVE_COST_EDEFAULT;
			case FeederPackage.KEPT_PLAN__KIND_COSTS:
				return kindCosts != null && !kindCosts.isEmpty();
			case FeederPackage.KEPT_PLAN__LOSS_HOURS:
				return lossHours != LOSS_HOURS_EDEFAULT;
			case FeederPackage.KEPT_PLAN__PAYBACK_YEARS:
				return paybackYears != PAYBACK_YEARS_EDEFAULT;
			case FeederPackage.KEPT_PLAN__CURRENCY:
				return CURRENCY_EDEFAULT == null ? currency != null : !CURRENCY_EDEFAULT.equals(currency);
			case FeederPackage.KEPT_PLAN__BASIS:
				return BASIS_EDEFAULT == null ? basis != null : !BASIS_EDEFAULT.equals(basis);
			case FeederPackage.KEPT_PLAN__YEARLY_SAVING_KWH:
				return isSetYearlySavingKwh();
			case FeederPackage.KEPT_PLAN__COST:
				return isSetCost();
			case FeederPackage.KEPT_PLAN__WORSENED:
				return worsened != WORSENED_EDEFAULT;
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
		result.append(" (name: ");
		result.append(name);
		result.append(", origin: ");
		result.append(origin);
		result.append(", objective: ");
		result.append(objective);
		result.append(", limits: ");
		result.append(limits);
		result.append(", keepSequence: ");
		result.append(keepSequence);
		result.append(", allConditions: ");
		result.append(allConditions);
		result.append(", solver: ");
		result.append(solver);
		result.append(", settings: ");
		result.append(settings);
		result.append(", step: ");
		result.append(step);
		result.append(", allSteps: ");
		result.append(allSteps);
		result.append(", pricePerKwh: ");
		result.append(pricePerKwh);
		result.append(", moveCost: ");
		result.append(moveCost);
		result.append(", kindCosts: ");
		result.append(kindCosts);
		result.append(", lossHours: ");
		result.append(lossHours);
		result.append(", paybackYears: ");
		result.append(paybackYears);
		result.append(", currency: ");
		result.append(currency);
		result.append(", basis: ");
		result.append(basis);
		result.append(", yearlySavingKwh: ");
		if (yearlySavingKwhESet) result.append(yearlySavingKwh); else result.append("<unset>");
		result.append(", cost: ");
		if (costESet) result.append(cost); else result.append("<unset>");
		result.append(", worsened: ");
		result.append(worsened);
		result.append(')');
		return result.toString();
	}

} //KeptPlanImpl
