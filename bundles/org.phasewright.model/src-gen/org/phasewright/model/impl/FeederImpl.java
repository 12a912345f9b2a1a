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

import org.phasewright.model.Battery;
import org.phasewright.model.Bus;
import org.phasewright.model.Capacitor;
import org.phasewright.model.ConductorType;
import org.phasewright.model.Equipment;
import org.phasewright.model.Feeder;
import org.phasewright.model.FeederFactory;
import org.phasewright.model.FeederPackage;
import org.phasewright.model.Fuse;
import org.phasewright.model.Generator;
import org.phasewright.model.InverterControl;
import org.phasewright.model.KeptPlan;
import org.phasewright.model.Line;
import org.phasewright.model.Load;
import org.phasewright.model.MoveCost;
import org.phasewright.model.Numbers;
import org.phasewright.model.OperatingCondition;
import org.phasewright.model.Profile;
import org.phasewright.model.Reactor;
import org.phasewright.model.Recloser;
import org.phasewright.model.Regulator;
import org.phasewright.model.Relay;
import org.phasewright.model.ShuntReactor;
import org.phasewright.model.Source;
import org.phasewright.model.Switch;
import org.phasewright.model.Transformer;

import org.phasewright.model.validation.ValidatedObject;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>Feeder</b></em>'.
 * <!-- end-user-doc -->
 * <p>
 * The following features are implemented:
 * </p>
 * <ul>
 *   <li>{@link org.phasewright.model.impl.FeederImpl#getFormatVersion <em>Format Version</em>}</li>
 *   <li>{@link org.phasewright.model.impl.FeederImpl#getName <em>Name</em>}</li>
 *   <li>{@link org.phasewright.model.impl.FeederImpl#getFrequencyHz <em>Frequency Hz</em>}</li>
 *   <li>{@link org.phasewright.model.impl.FeederImpl#getLoadScale <em>Load Scale</em>}</li>
 *   <li>{@link org.phasewright.model.impl.FeederImpl#isControlsActive <em>Controls Active</em>}</li>
 *   <li>{@link org.phasewright.model.impl.FeederImpl#getMinVoltagePu <em>Min Voltage Pu</em>}</li>
 *   <li>{@link org.phasewright.model.impl.FeederImpl#getMaxVoltagePu <em>Max Voltage Pu</em>}</li>
 *   <li>{@link org.phasewright.model.impl.FeederImpl#getVoltageBasesKv <em>Voltage Bases Kv</em>}</li>
 *   <li>{@link org.phasewright.model.impl.FeederImpl#isGeographic <em>Geographic</em>}</li>
 *   <li>{@link org.phasewright.model.impl.FeederImpl#getBuses <em>Buses</em>}</li>
 *   <li>{@link org.phasewright.model.impl.FeederImpl#getSources <em>Sources</em>}</li>
 *   <li>{@link org.phasewright.model.impl.FeederImpl#getConductorTypes <em>Conductor Types</em>}</li>
 *   <li>{@link org.phasewright.model.impl.FeederImpl#getLines <em>Lines</em>}</li>
 *   <li>{@link org.phasewright.model.impl.FeederImpl#getSwitches <em>Switches</em>}</li>
 *   <li>{@link org.phasewright.model.impl.FeederImpl#getReactors <em>Reactors</em>}</li>
 *   <li>{@link org.phasewright.model.impl.FeederImpl#getTransformers <em>Transformers</em>}</li>
 *   <li>{@link org.phasewright.model.impl.FeederImpl#getRegulators <em>Regulators</em>}</li>
 *   <li>{@link org.phasewright.model.impl.FeederImpl#getCapacitors <em>Capacitors</em>}</li>
 *   <li>{@link org.phasewright.model.impl.FeederImpl#getShuntReactors <em>Shunt Reactors</em>}</li>
 *   <li>{@link org.phasewright.model.impl.FeederImpl#getLoads <em>Loads</em>}</li>
 *   <li>{@link org.phasewright.model.impl.FeederImpl#getGenerators <em>Generators</em>}</li>
 *   <li>{@link org.phasewright.model.impl.FeederImpl#getProfiles <em>Profiles</em>}</li>
 *   <li>{@link org.phasewright.model.impl.FeederImpl#isSkipUnsupplied <em>Skip Unsupplied</em>}</li>
 *   <li>{@link org.phasewright.model.impl.FeederImpl#getBatteries <em>Batteries</em>}</li>
 *   <li>{@link org.phasewright.model.impl.FeederImpl#getInverterControls <em>Inverter Controls</em>}</li>
 *   <li>{@link org.phasewright.model.impl.FeederImpl#getMaxUnbalancePercent <em>Max Unbalance Percent</em>}</li>
 *   <li>{@link org.phasewright.model.impl.FeederImpl#getMaxResidualAmps <em>Max Residual Amps</em>}</li>
 *   <li>{@link org.phasewright.model.impl.FeederImpl#getHead <em>Head</em>}</li>
 *   <li>{@link org.phasewright.model.impl.FeederImpl#getFuses <em>Fuses</em>}</li>
 *   <li>{@link org.phasewright.model.impl.FeederImpl#getReclosers <em>Reclosers</em>}</li>
 *   <li>{@link org.phasewright.model.impl.FeederImpl#getRelays <em>Relays</em>}</li>
 *   <li>{@link org.phasewright.model.impl.FeederImpl#getConditions <em>Conditions</em>}</li>
 *   <li>{@link org.phasewright.model.impl.FeederImpl#getMoveCosts <em>Move Costs</em>}</li>
 *   <li>{@link org.phasewright.model.impl.FeederImpl#isDefaultConditions <em>Default Conditions</em>}</li>
 *   <li>{@link org.phasewright.model.impl.FeederImpl#getLightLoadPercent <em>Light Load Percent</em>}</li>
 *   <li>{@link org.phasewright.model.impl.FeederImpl#getMaxMotorUnbalancePercent <em>Max Motor Unbalance Percent</em>}</li>
 *   <li>{@link org.phasewright.model.impl.FeederImpl#isRollSpurs <em>Roll Spurs</em>}</li>
 *   <li>{@link org.phasewright.model.impl.FeederImpl#getPlans <em>Plans</em>}</li>
 * </ul>
 *
 * @generated
 */
public class FeederImpl extends ValidatedObject implements Feeder {
	/**
	 * The default value of the '{@link #getFormatVersion() <em>Format Version</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getFormatVersion()
	 * @generated
	 * @ordered
	 */
	protected static final int FORMAT_VERSION_EDEFAULT = 0;

	/**
	 * The cached value of the '{@link #getFormatVersion() <em>Format Version</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getFormatVersion()
	 * @generated
	 * @ordered
	 */
	protected int formatVersion = FORMAT_VERSION_EDEFAULT;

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
	 * The default value of the '{@link #getFrequencyHz() <em>Frequency Hz</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getFrequencyHz()
	 * @generated
	 * @ordered
	 */
	protected static final double FREQUENCY_HZ_EDEFAULT = 60.0;

	/**
	 * The cached value of the '{@link #getFrequencyHz() <em>Frequency Hz</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getFrequencyHz()
	 * @generated
	 * @ordered
	 */
	protected double frequencyHz = FREQUENCY_HZ_EDEFAULT;

	/**
	 * The default value of the '{@link #getLoadScale() <em>Load Scale</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getLoadScale()
	 * @generated
	 * @ordered
	 */
	protected static final double LOAD_SCALE_EDEFAULT = 1.0;

	/**
	 * The cached value of the '{@link #getLoadScale() <em>Load Scale</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getLoadScale()
	 * @generated
	 * @ordered
	 */
	protected double loadScale = LOAD_SCALE_EDEFAULT;

	/**
	 * The default value of the '{@link #isControlsActive() <em>Controls Active</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isControlsActive()
	 * @generated
	 * @ordered
	 */
	protected static final boolean CONTROLS_ACTIVE_EDEFAULT = true;

	/**
	 * The cached value of the '{@link #isControlsActive() <em>Controls Active</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isControlsActive()
	 * @generated
	 * @ordered
	 */
	protected boolean controlsActive = CONTROLS_ACTIVE_EDEFAULT;

	/**
	 * The default value of the '{@link #getMinVoltagePu() <em>Min Voltage Pu</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getMinVoltagePu()
	 * @generated
	 * @ordered
	 */
	protected static final double MIN_VOLTAGE_PU_EDEFAULT = 0.9;

	/**
	 * The cached value of the '{@link #getMinVoltagePu() <em>Min Voltage Pu</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getMinVoltagePu()
	 * @generated
	 * @ordered
	 */
	protected double minVoltagePu = MIN_VOLTAGE_PU_EDEFAULT;

	/**
	 * The default value of the '{@link #getMaxVoltagePu() <em>Max Voltage Pu</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getMaxVoltagePu()
	 * @generated
	 * @ordered
	 */
	protected static final double MAX_VOLTAGE_PU_EDEFAULT = 1.1;

	/**
	 * The cached value of the '{@link #getMaxVoltagePu() <em>Max Voltage Pu</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getMaxVoltagePu()
	 * @generated
	 * @ordered
	 */
	protected double maxVoltagePu = MAX_VOLTAGE_PU_EDEFAULT;

	/**
	 * The default value of the '{@link #getVoltageBasesKv() <em>Voltage Bases Kv</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getVoltageBasesKv()
	 * @generated
	 * @ordered
	 */
	protected static final Numbers VOLTAGE_BASES_KV_EDEFAULT = (Numbers)FeederFactory.eINSTANCE.createFromString(FeederPackage.eINSTANCE.getNumbers(), "");

	/**
	 * The cached value of the '{@link #getVoltageBasesKv() <em>Voltage Bases Kv</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getVoltageBasesKv()
	 * @generated
	 * @ordered
	 */
	protected Numbers voltageBasesKv = VOLTAGE_BASES_KV_EDEFAULT;

	/**
	 * The default value of the '{@link #isGeographic() <em>Geographic</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isGeographic()
	 * @generated
	 * @ordered
	 */
	protected static final boolean GEOGRAPHIC_EDEFAULT = false;

	/**
	 * The cached value of the '{@link #isGeographic() <em>Geographic</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isGeographic()
	 * @generated
	 * @ordered
	 */
	protected boolean geographic = GEOGRAPHIC_EDEFAULT;

	/**
	 * The cached value of the '{@link #getBuses() <em>Buses</em>}' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getBuses()
	 * @generated
	 * @ordered
	 */
	protected EList<Bus> buses;

	/**
	 * The cached value of the '{@link #getSources() <em>Sources</em>}' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getSources()
	 * @generated
	 * @ordered
	 */
	protected EList<Source> sources;

	/**
	 * The cached value of the '{@link #getConductorTypes() <em>Conductor Types</em>}' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getConductorTypes()
	 * @generated
	 * @ordered
	 */
	protected EList<ConductorType> conductorTypes;

	/**
	 * The cached value of the '{@link #getLines() <em>Lines</em>}' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getLines()
	 * @generated
	 * @ordered
	 */
	protected EList<Line> lines;

	/**
	 * The cached value of the '{@link #getSwitches() <em>Switches</em>}' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getSwitches()
	 * @generated
	 * @ordered
	 */
	protected EList<Switch> switches;

	/**
	 * The cached value of the '{@link #getReactors() <em>Reactors</em>}' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getReactors()
	 * @generated
	 * @ordered
	 */
	protected EList<Reactor> reactors;

	/**
	 * The cached value of the '{@link #getTransformers() <em>Transformers</em>}' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getTransformers()
	 * @generated
	 * @ordered
	 */
	protected EList<Transformer> transformers;

	/**
	 * The cached value of the '{@link #getRegulators() <em>Regulators</em>}' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getRegulators()
	 * @generated
	 * @ordered
	 */
	protected EList<Regulator> regulators;

	/**
	 * The cached value of the '{@link #getCapacitors() <em>Capacitors</em>}' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getCapacitors()
	 * @generated
	 * @ordered
	 */
	protected EList<Capacitor> capacitors;

	/**
	 * The cached value of the '{@link #getShuntReactors() <em>Shunt Reactors</em>}' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getShuntReactors()
	 * @generated
	 * @ordered
	 */
	protected EList<ShuntReactor> shuntReactors;

	/**
	 * The cached value of the '{@link #getLoads() <em>Loads</em>}' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getLoads()
	 * @generated
	 * @ordered
	 */
	protected EList<Load> loads;

	/**
	 * The cached value of the '{@link #getGenerators() <em>Generators</em>}' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getGenerators()
	 * @generated
	 * @ordered
	 */
	protected EList<Generator> generators;

	/**
	 * The cached value of the '{@link #getProfiles() <em>Profiles</em>}' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getProfiles()
	 * @generated
	 * @ordered
	 */
	protected EList<Profile> profiles;

	/**
	 * The default value of the '{@link #isSkipUnsupplied() <em>Skip Unsupplied</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isSkipUnsupplied()
	 * @generated
	 * @ordered
	 */
	protected static final boolean SKIP_UNSUPPLIED_EDEFAULT = false;

	/**
	 * The cached value of the '{@link #isSkipUnsupplied() <em>Skip Unsupplied</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isSkipUnsupplied()
	 * @generated
	 * @ordered
	 */
	protected boolean skipUnsupplied = SKIP_UNSUPPLIED_EDEFAULT;

	/**
	 * The cached value of the '{@link #getBatteries() <em>Batteries</em>}' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getBatteries()
	 * @generated
	 * @ordered
	 */
	protected EList<Battery> batteries;

	/**
	 * The cached value of the '{@link #getInverterControls() <em>Inverter Controls</em>}' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getInverterControls()
	 * @generated
	 * @ordered
	 */
	protected EList<InverterControl> inverterControls;

	/**
	 * The default value of the '{@link #getMaxUnbalancePercent() <em>Max Unbalance Percent</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getMaxUnbalancePercent()
	 * @generated
	 * @ordered
	 */
	protected static final double MAX_UNBALANCE_PERCENT_EDEFAULT = 0.0;

	/**
	 * The cached value of the '{@link #getMaxUnbalancePercent() <em>Max Unbalance Percent</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getMaxUnbalancePercent()
	 * @generated
	 * @ordered
	 */
	protected double maxUnbalancePercent = MAX_UNBALANCE_PERCENT_EDEFAULT;

	/**
	 * This is true if the Max Unbalance Percent attribute has been set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	protected boolean maxUnbalancePercentESet;

	/**
	 * The default value of the '{@link #getMaxResidualAmps() <em>Max Residual Amps</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getMaxResidualAmps()
	 * @generated
	 * @ordered
	 */
	protected static final double MAX_RESIDUAL_AMPS_EDEFAULT = 0.0;

	/**
	 * The cached value of the '{@link #getMaxResidualAmps() <em>Max Residual Amps</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getMaxResidualAmps()
	 * @generated
	 * @ordered
	 */
	protected double maxResidualAmps = MAX_RESIDUAL_AMPS_EDEFAULT;

	/**
	 * This is true if the Max Residual Amps attribute has been set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	protected boolean maxResidualAmpsESet;

	/**
	 * The cached value of the '{@link #getHead() <em>Head</em>}' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getHead()
	 * @generated
	 * @ordered
	 */
	protected Equipment head;

	/**
	 * The cached value of the '{@link #getFuses() <em>Fuses</em>}' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getFuses()
	 * @generated
	 * @ordered
	 */
	protected EList<Fuse> fuses;

	/**
	 * The cached value of the '{@link #getReclosers() <em>Reclosers</em>}' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getReclosers()
	 * @generated
	 * @ordered
	 */
	protected EList<Recloser> reclosers;

	/**
	 * The cached value of the '{@link #getRelays() <em>Relays</em>}' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getRelays()
	 * @generated
	 * @ordered
	 */
	protected EList<Relay> relays;

	/**
	 * The cached value of the '{@link #getConditions() <em>Conditions</em>}' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getConditions()
	 * @generated
	 * @ordered
	 */
	protected EList<OperatingCondition> conditions;

	/**
	 * The cached value of the '{@link #getMoveCosts() <em>Move Costs</em>}' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getMoveCosts()
	 * @generated
	 * @ordered
	 */
	protected EList<MoveCost> moveCosts;

	/**
	 * The default value of the '{@link #isDefaultConditions() <em>Default Conditions</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isDefaultConditions()
	 * @generated
	 * @ordered
	 */
	protected static final boolean DEFAULT_CONDITIONS_EDEFAULT = true;

	/**
	 * The cached value of the '{@link #isDefaultConditions() <em>Default Conditions</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isDefaultConditions()
	 * @generated
	 * @ordered
	 */
	protected boolean defaultConditions = DEFAULT_CONDITIONS_EDEFAULT;

	/**
	 * The default value of the '{@link #getLightLoadPercent() <em>Light Load Percent</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getLightLoadPercent()
	 * @generated
	 * @ordered
	 */
	protected static final double LIGHT_LOAD_PERCENT_EDEFAULT = 25.0;

	/**
	 * The cached value of the '{@link #getLightLoadPercent() <em>Light Load Percent</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getLightLoadPercent()
	 * @generated
	 * @ordered
	 */
	protected double lightLoadPercent = LIGHT_LOAD_PERCENT_EDEFAULT;

	/**
	 * The default value of the '{@link #getMaxMotorUnbalancePercent() <em>Max Motor Unbalance Percent</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getMaxMotorUnbalancePercent()
	 * @generated
	 * @ordered
	 */
	protected static final double MAX_MOTOR_UNBALANCE_PERCENT_EDEFAULT = 2.0;

	/**
	 * The cached value of the '{@link #getMaxMotorUnbalancePercent() <em>Max Motor Unbalance Percent</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getMaxMotorUnbalancePercent()
	 * @generated
	 * @ordered
	 */
	protected double maxMotorUnbalancePercent = MAX_MOTOR_UNBALANCE_PERCENT_EDEFAULT;

	/**
	 * This is true if the Max Motor Unbalance Percent attribute has been set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	protected boolean maxMotorUnbalancePercentESet;

	/**
	 * The default value of the '{@link #isRollSpurs() <em>Roll Spurs</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isRollSpurs()
	 * @generated
	 * @ordered
	 */
	protected static final boolean ROLL_SPURS_EDEFAULT = false;

	/**
	 * The cached value of the '{@link #isRollSpurs() <em>Roll Spurs</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isRollSpurs()
	 * @generated
	 * @ordered
	 */
	protected boolean rollSpurs = ROLL_SPURS_EDEFAULT;

	/**
	 * The cached value of the '{@link #getPlans() <em>Plans</em>}' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getPlans()
	 * @generated
	 * @ordered
	 */
	protected EList<KeptPlan> plans;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected FeederImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return FeederPackage.Literals.FEEDER;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public int getFormatVersion() {
		return formatVersion;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setFormatVersion(int newFormatVersion) {
		int oldFormatVersion = formatVersion;
		formatVersion = newFormatVersion;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, FeederPackage.FEEDER__FORMAT_VERSION, oldFormatVersion, formatVersion));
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
			eNotify(new ENotificationImpl(this, Notification.SET, FeederPackage.FEEDER__NAME, oldName, name));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public double getFrequencyHz() {
		return frequencyHz;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setFrequencyHz(double newFrequencyHz) {
		double oldFrequencyHz = frequencyHz;
		frequencyHz = newFrequencyHz;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, FeederPackage.FEEDER__FREQUENCY_HZ, oldFrequencyHz, frequencyHz));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public double getLoadScale() {
		return loadScale;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setLoadScale(double newLoadScale) {
		double oldLoadScale = loadScale;
		loadScale = newLoadScale;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, FeederPackage.FEEDER__LOAD_SCALE, oldLoadScale, loadScale));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean isControlsActive() {
		return controlsActive;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setControlsActive(boolean newControlsActive) {
		boolean oldControlsActive = controlsActive;
		controlsActive = newControlsActive;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, FeederPackage.FEEDER__CONTROLS_ACTIVE, oldControlsActive, controlsActive));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public double getMinVoltagePu() {
		return minVoltagePu;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setMinVoltagePu(double newMinVoltagePu) {
		double oldMinVoltagePu = minVoltagePu;
		minVoltagePu = newMinVoltagePu;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, FeederPackage.FEEDER__MIN_VOLTAGE_PU, oldMinVoltagePu, minVoltagePu));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public double getMaxVoltagePu() {
		return maxVoltagePu;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setMaxVoltagePu(double newMaxVoltagePu) {
		double oldMaxVoltagePu = maxVoltagePu;
		maxVoltagePu = newMaxVoltagePu;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, FeederPackage.FEEDER__MAX_VOLTAGE_PU, oldMaxVoltagePu, maxVoltagePu));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Numbers getVoltageBasesKv() {
		return voltageBasesKv;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setVoltageBasesKv(Numbers newVoltageBasesKv) {
		Numbers oldVoltageBasesKv = voltageBasesKv;
		voltageBasesKv = newVoltageBasesKv;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, FeederPackage.FEEDER__VOLTAGE_BASES_KV, oldVoltageBasesKv, voltageBasesKv));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean isGeographic() {
		return geographic;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setGeographic(boolean newGeographic) {
		boolean oldGeographic = geographic;
		geographic = newGeographic;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, FeederPackage.FEEDER__GEOGRAPHIC, oldGeographic, geographic));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<Bus> getBuses() {
		if (buses == null) {
			buses = new EObjectContainmentEList<Bus>(Bus.class, this, FeederPackage.FEEDER__BUSES);
		}
		return buses;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<Source> getSources() {
		if (sources == null) {
			sources = new EObjectContainmentEList<Source>(Source.class, this, FeederPackage.FEEDER__SOURCES);
		}
		return sources;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<ConductorType> getConductorTypes() {
		if (conductorTypes == null) {
			conductorTypes = new EObjectContainmentEList<ConductorType>(ConductorType.class, this, FeederPackage.FEEDER__CONDUCTOR_TYPES);
		}
		return conductorTypes;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<Line> getLines() {
		if (lines == null) {
			lines = new EObjectContainmentEList<Line>(Line.class, this, FeederPackage.FEEDER__LINES);
		}
		return lines;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<Switch> getSwitches() {
		if (switches == null) {
			switches = new EObjectContainmentEList<Switch>(Switch.class, this, FeederPackage.FEEDER__SWITCHES);
		}
		return switches;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<Reactor> getReactors() {
		if (reactors == null) {
			reactors = new EObjectContainmentEList<Reactor>(Reactor.class, this, FeederPackage.FEEDER__REACTORS);
		}
		return reactors;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<Transformer> getTransformers() {
		if (transformers == null) {
			transformers = new EObjectContainmentEList<Transformer>(Transformer.class, this, FeederPackage.FEEDER__TRANSFORMERS);
		}
		return transformers;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<Regulator> getRegulators() {
		if (regulators == null) {
			regulators = new EObjectContainmentEList<Regulator>(Regulator.class, this, FeederPackage.FEEDER__REGULATORS);
		}
		return regulators;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<Capacitor> getCapacitors() {
		if (capacitors == null) {
			capacitors = new EObjectContainmentEList<Capacitor>(Capacitor.class, this, FeederPackage.FEEDER__CAPACITORS);
		}
		return capacitors;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<ShuntReactor> getShuntReactors() {
		if (shuntReactors == null) {
			shuntReactors = new EObjectContainmentEList<ShuntReactor>(ShuntReactor.class, this, FeederPackage.FEEDER__SHUNT_REACTORS);
		}
		return shuntReactors;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<Load> getLoads() {
		if (loads == null) {
			loads = new EObjectContainmentEList<Load>(Load.class, this, FeederPackage.FEEDER__LOADS);
		}
		return loads;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<Generator> getGenerators() {
		if (generators == null) {
			generators = new EObjectContainmentEList<Generator>(Generator.class, this, FeederPackage.FEEDER__GENERATORS);
		}
		return generators;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<Profile> getProfiles() {
		if (profiles == null) {
			profiles = new EObjectContainmentEList<Profile>(Profile.class, this, FeederPackage.FEEDER__PROFILES);
		}
		return profiles;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean isSkipUnsupplied() {
		return skipUnsupplied;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setSkipUnsupplied(boolean newSkipUnsupplied) {
		boolean oldSkipUnsupplied = skipUnsupplied;
		skipUnsupplied = newSkipUnsupplied;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, FeederPackage.FEEDER__SKIP_UNSUPPLIED, oldSkipUnsupplied, skipUnsupplied));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<Battery> getBatteries() {
		if (batteries == null) {
			batteries = new EObjectContainmentEList<Battery>(Battery.class, this, FeederPackage.FEEDER__BATTERIES);
		}
		return batteries;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<InverterControl> getInverterControls() {
		if (inverterControls == null) {
			inverterControls = new EObjectContainmentEList<InverterControl>(InverterControl.class, this, FeederPackage.FEEDER__INVERTER_CONTROLS);
		}
		return inverterControls;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public double getMaxUnbalancePercent() {
		return maxUnbalancePercent;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setMaxUnbalancePercent(double newMaxUnbalancePercent) {
		double oldMaxUnbalancePercent = maxUnbalancePercent;
		maxUnbalancePercent = newMaxUnbalancePercent;
		boolean oldMaxUnbalancePercentESet = maxUnbalancePercentESet;
		maxUnbalancePercentESet = true;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, FeederPackage.FEEDER__MAX_UNBALANCE_PERCENT, oldMaxUnbalancePercent, maxUnbalancePercent, !oldMaxUnbalancePercentESet));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void unsetMaxUnbalancePercent() {
		double oldMaxUnbalancePercent = maxUnbalancePercent;
		boolean oldMaxUnbalancePercentESet = maxUnbalancePercentESet;
		maxUnbalancePercent = MAX_UNBALANCE_PERCENT_EDEFAULT;
		maxUnbalancePercentESet = false;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.UNSET, FeederPackage.FEEDER__MAX_UNBALANCE_PERCENT, oldMaxUnbalancePercent, MAX_UNBALANCE_PERCENT_EDEFAULT, oldMaxUnbalancePercentESet));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean isSetMaxUnbalancePercent() {
		return maxUnbalancePercentESet;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public double getMaxResidualAmps() {
		return maxResidualAmps;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setMaxResidualAmps(double newMaxResidualAmps) {
		double oldMaxResidualAmps = maxResidualAmps;
		maxResidualAmps = newMaxResidualAmps;
		boolean oldMaxResidualAmpsESet = maxResidualAmpsESet;
		maxResidualAmpsESet = true;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, FeederPackage.FEEDER__MAX_RESIDUAL_AMPS, oldMaxResidualAmps, maxResidualAmps, !oldMaxResidualAmpsESet));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void unsetMaxResidualAmps() {
		double oldMaxResidualAmps = maxResidualAmps;
		boolean oldMaxResidualAmpsESet = maxResidualAmpsESet;
		maxResidualAmps = MAX_RESIDUAL_AMPS_EDEFAULT;
		maxResidualAmpsESet = false;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.UNSET, FeederPackage.FEEDER__MAX_RESIDUAL_AMPS, oldMaxResidualAmps, MAX_RESIDUAL_AMPS_EDEFAULT, oldMaxResidualAmpsESet));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean isSetMaxResidualAmps() {
		return maxResidualAmpsESet;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Equipment getHead() {
		return head;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setHead(Equipment newHead) {
		Equipment oldHead = head;
		head = newHead;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, FeederPackage.FEEDER__HEAD, oldHead, head));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<Fuse> getFuses() {
		if (fuses == null) {
			fuses = new EObjectContainmentEList<Fuse>(Fuse.class, this, FeederPackage.FEEDER__FUSES);
		}
		return fuses;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<Recloser> getReclosers() {
		if (reclosers == null) {
			reclosers = new EObjectContainmentEList<Recloser>(Recloser.class, this, FeederPackage.FEEDER__RECLOSERS);
		}
		return reclosers;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<Relay> getRelays() {
		if (relays == null) {
			relays = new EObjectContainmentEList<Relay>(Relay.class, this, FeederPackage.FEEDER__RELAYS);
		}
		return relays;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<OperatingCondition> getConditions() {
		if (conditions == null) {
			conditions = new EObjectContainmentEList<OperatingCondition>(OperatingCondition.class, this, FeederPackage.FEEDER__CONDITIONS);
		}
		return conditions;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<MoveCost> getMoveCosts() {
		if (moveCosts == null) {
			moveCosts = new EObjectContainmentEList<MoveCost>(MoveCost.class, this, FeederPackage.FEEDER__MOVE_COSTS);
		}
		return moveCosts;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean isDefaultConditions() {
		return defaultConditions;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setDefaultConditions(boolean newDefaultConditions) {
		boolean oldDefaultConditions = defaultConditions;
		defaultConditions = newDefaultConditions;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, FeederPackage.FEEDER__DEFAULT_CONDITIONS, oldDefaultConditions, defaultConditions));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public double getLightLoadPercent() {
		return lightLoadPercent;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setLightLoadPercent(double newLightLoadPercent) {
		double oldLightLoadPercent = lightLoadPercent;
		lightLoadPercent = newLightLoadPercent;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, FeederPackage.FEEDER__LIGHT_LOAD_PERCENT, oldLightLoadPercent, lightLoadPercent));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public double getMaxMotorUnbalancePercent() {
		return maxMotorUnbalancePercent;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setMaxMotorUnbalancePercent(double newMaxMotorUnbalancePercent) {
		double oldMaxMotorUnbalancePercent = maxMotorUnbalancePercent;
		maxMotorUnbalancePercent = newMaxMotorUnbalancePercent;
		boolean oldMaxMotorUnbalancePercentESet = maxMotorUnbalancePercentESet;
		maxMotorUnbalancePercentESet = true;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, FeederPackage.FEEDER__MAX_MOTOR_UNBALANCE_PERCENT, oldMaxMotorUnbalancePercent, maxMotorUnbalancePercent, !oldMaxMotorUnbalancePercentESet));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void unsetMaxMotorUnbalancePercent() {
		double oldMaxMotorUnbalancePercent = maxMotorUnbalancePercent;
		boolean oldMaxMotorUnbalancePercentESet = maxMotorUnbalancePercentESet;
		maxMotorUnbalancePercent = MAX_MOTOR_UNBALANCE_PERCENT_EDEFAULT;
		maxMotorUnbalancePercentESet = false;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.UNSET, FeederPackage.FEEDER__MAX_MOTOR_UNBALANCE_PERCENT, oldMaxMotorUnbalancePercent, MAX_MOTOR_UNBALANCE_PERCENT_EDEFAULT, oldMaxMotorUnbalancePercentESet));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean isSetMaxMotorUnbalancePercent() {
		return maxMotorUnbalancePercentESet;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean isRollSpurs() {
		return rollSpurs;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setRollSpurs(boolean newRollSpurs) {
		boolean oldRollSpurs = rollSpurs;
		rollSpurs = newRollSpurs;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, FeederPackage.FEEDER__ROLL_SPURS, oldRollSpurs, rollSpurs));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<KeptPlan> getPlans() {
		if (plans == null) {
			plans = new EObjectContainmentEList<KeptPlan>(KeptPlan.class, this, FeederPackage.FEEDER__PLANS);
		}
		return plans;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public NotificationChain eInverseRemove(InternalEObject otherEnd, int featureID, NotificationChain msgs) {
		switch (featureID) {
			case FeederPackage.FEEDER__BUSES:
				return ((InternalEList<?>)getBuses()).basicRemove(otherEnd, msgs);
			case FeederPackage.FEEDER__SOURCES:
				return ((InternalEList<?>)getSources()).basicRemove(otherEnd, msgs);
			case FeederPackage.FEEDER__CONDUCTOR_TYPES:
				return ((InternalEList<?>)getConductorTypes()).basicRemove(otherEnd, msgs);
			case FeederPackage.FEEDER__LINES:
				return ((InternalEList<?>)getLines()).basicRemove(otherEnd, msgs);
			case FeederPackage.FEEDER__SWITCHES:
				return ((InternalEList<?>)getSwitches()).basicRemove(otherEnd, msgs);
			case FeederPackage.FEEDER__REACTORS:
				return ((InternalEList<?>)getReactors()).basicRemove(otherEnd, msgs);
			case FeederPackage.FEEDER__TRANSFORMERS:
				return ((InternalEList<?>)getTransformers()).basicRemove(otherEnd, msgs);
			case FeederPackage.FEEDER__REGULATORS:
				return ((InternalEList<?>)getRegulators()).basicRemove(otherEnd, msgs);
			case FeederPackage.FEEDER__CAPACITORS:
				return ((InternalEList<?>)getCapacitors()).basicRemove(otherEnd, msgs);
			case FeederPackage.FEEDER__SHUNT_REACTORS:
				return ((InternalEList<?>)getShuntReactors()).basicRemove(otherEnd, msgs);
			case FeederPackage.FEEDER__LOADS:
				return ((InternalEList<?>)getLoads()).basicRemove(otherEnd, msgs);
			case FeederPackage.FEEDER__GENERATORS:
				return ((InternalEList<?>)getGenerators()).basicRemove(otherEnd, msgs);
			case FeederPackage.FEEDER__PROFILES:
				return ((InternalEList<?>)getProfiles()).basicRemove(otherEnd, msgs);
			case FeederPackage.FEEDER__BATTERIES:
				return ((InternalEList<?>)getBatteries()).basicRemove(otherEnd, msgs);
			case FeederPackage.FEEDER__INVERTER_CONTROLS:
				return ((InternalEList<?>)getInverterControls()).basicRemove(otherEnd, msgs);
			case FeederPackage.FEEDER__FUSES:
				return ((InternalEList<?>)getFuses()).basicRemove(otherEnd, msgs);
			case FeederPackage.FEEDER__RECLOSERS:
				return ((InternalEList<?>)getReclosers()).basicRemove(otherEnd, msgs);
			case FeederPackage.FEEDER__RELAYS:
				return ((InternalEList<?>)getRelays()).basicRemove(otherEnd, msgs);
			case FeederPackage.FEEDER__CONDITIONS:
				return ((InternalEList<?>)getConditions()).basicRemove(otherEnd, msgs);
			case FeederPackage.FEEDER__MOVE_COSTS:
				return ((InternalEList<?>)getMoveCosts()).basicRemove(otherEnd, msgs);
			case FeederPackage.FEEDER__PLANS:
				return ((InternalEList<?>)getPlans()).basicRemove(otherEnd, msgs);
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
			case FeederPackage.FEEDER__FORMAT_VERSION:
				return getFormatVersion();
			case FeederPackage.FEEDER__NAME:
				return getName();
			case FeederPackage.FEEDER__FREQUENCY_HZ:
				return getFrequencyHz();
			case FeederPackage.FEEDER__LOAD_SCALE:
				return getLoadScale();
			case FeederPackage.FEEDER__CONTROLS_ACTIVE:
				return isControlsActive();
			case FeederPackage.FEEDER__MIN_VOLTAGE_PU:
				return getMinVoltagePu();
			case FeederPackage.FEEDER__MAX_VOLTAGE_PU:
				return getMaxVoltagePu();
			case FeederPackage.FEEDER__VOLTAGE_BASES_KV:
				return getVoltageBasesKv();
			case FeederPackage.FEEDER__GEOGRAPHIC:
				return isGeographic();
			case FeederPackage.FEEDER__BUSES:
				return getBuses();
			case FeederPackage.FEEDER__SOURCES:
				return getSources();
			case FeederPackage.FEEDER__CONDUCTOR_TYPES:
				return getConductorTypes();
			case FeederPackage.FEEDER__LINES:
				return getLines();
			case FeederPackage.FEEDER__SWITCHES:
				return getSwitches();
			case FeederPackage.FEEDER__REACTORS:
				return getReactors();
			case FeederPackage.FEEDER__TRANSFORMERS:
				return getTransformers();
			case FeederPackage.FEEDER__REGULATORS:
				return getRegulators();
			case FeederPackage.FEEDER__CAPACITORS:
				return getCapacitors();
			case FeederPackage.FEEDER__SHUNT_REACTORS:
				return getShuntReactors();
			case FeederPackage.FEEDER__LOADS:
				return getLoads();
			case FeederPackage.FEEDER__GENERATORS:
				return getGenerators();
			case FeederPackage.FEEDER__PROFILES:
				return getProfiles();
			case FeederPackage.FEEDER__SKIP_UNSUPPLIED:
				return isSkipUnsupplied();
			case FeederPackage.FEEDER__BATTERIES:
				return getBatteries();
			case FeederPackage.FEEDER__INVERTER_CONTROLS:
				return getInverterControls();
			case FeederPackage.FEEDER__MAX_UNBALANCE_PERCENT:
				return getMaxUnbalancePercent();
			case FeederPackage.FEEDER__MAX_RESIDUAL_AMPS:
				return getMaxResidualAmps();
			case FeederPackage.FEEDER__HEAD:
				return getHead();
			case FeederPackage.FEEDER__FUSES:
				return getFuses();
			case FeederPackage.FEEDER__RECLOSERS:
				return getReclosers();
			case FeederPackage.FEEDER__RELAYS:
				return getRelays();
			case FeederPackage.FEEDER__CONDITIONS:
				return getConditions();
			case FeederPackage.FEEDER__MOVE_COSTS:
				return getMoveCosts();
			case FeederPackage.FEEDER__DEFAULT_CONDITIONS:
				return isDefaultConditions();
			case FeederPackage.FEEDER__LIGHT_LOAD_PERCENT:
				return getLightLoadPercent();
			case FeederPackage.FEEDER__MAX_MOTOR_UNBALANCE_PERCENT:
				return getMaxMotorUnbalancePercent();
			case FeederPackage.FEEDER__ROLL_SPURS:
				return isRollSpurs();
			case FeederPackage.FEEDER__PLANS:
				return getPlans();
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
			case FeederPackage.FEEDER__FORMAT_VERSION:
				setFormatVersion((Integer)newValue);
				return;
			case FeederPackage.FEEDER__NAME:
				setName((String)newValue);
				return;
			case FeederPackage.FEEDER__FREQUENCY_HZ:
				setFrequencyHz((Double)newValue);
				return;
			case FeederPackage.FEEDER__LOAD_SCALE:
				setLoadScale((Double)newValue);
				return;
			case FeederPackage.FEEDER__CONTROLS_ACTIVE:
				setControlsActive((Boolean)newValue);
				return;
			case FeederPackage.FEEDER__MIN_VOLTAGE_PU:
				setMinVoltagePu((Double)newValue);
				return;
			case FeederPackage.FEEDER__MAX_VOLTAGE_PU:
				setMaxVoltagePu((Double)newValue);
				return;
			case FeederPackage.FEEDER__VOLTAGE_BASES_KV:
				setVoltageBasesKv((Numbers)newValue);
				return;
			case FeederPackage.FEEDER__GEOGRAPHIC:
				setGeographic((Boolean)newValue);
				return;
			case FeederPackage.FEEDER__BUSES:
				getBuses().clear();
				getBuses().addAll((Collection<? extends Bus>)newValue);
				return;
			case FeederPackage.FEEDER__SOURCES:
				getSources().clear();
				getSources().addAll((Collection<? extends Source>)newValue);
				return;
			case FeederPackage.FEEDER__CONDUCTOR_TYPES:
				getConductorTypes().clear();
				getConductorTypes().addAll((Collection<? extends ConductorType>)newValue);
				return;
			case FeederPackage.FEEDER__LINES:
				getLines().clear();
				getLines().addAll((Collection<? extends Line>)newValue);
				return;
			case FeederPackage.FEEDER__SWITCHES:
				getSwitches().clear();
				getSwitches().addAll((Collection<? extends Switch>)newValue);
				return;
			case FeederPackage.FEEDER__REACTORS:
				getReactors().clear();
				getReactors().addAll((Collection<? extends Reactor>)newValue);
				return;
			case FeederPackage.FEEDER__TRANSFORMERS:
				getTransformers().clear();
				getTransformers().addAll((Collection<? extends Transformer>)newValue);
				return;
			case FeederPackage.FEEDER__REGULATORS:
				getRegulators().clear();
				getRegulators().addAll((Collection<? extends Regulator>)newValue);
				return;
			case FeederPackage.FEEDER__CAPACITORS:
				getCapacitors().clear();
				getCapacitors().addAll((Collection<? extends Capacitor>)newValue);
				return;
			case FeederPackage.FEEDER__SHUNT_REACTORS:
				getShuntReactors().clear();
				getShuntReactors().addAll((Collection<? extends ShuntReactor>)newValue);
				return;
			case FeederPackage.FEEDER__LOADS:
				getLoads().clear();
				getLoads().addAll((Collection<? extends Load>)newValue);
				return;
			case FeederPackage.FEEDER__GENERATORS:
				getGenerators().clear();
				getGenerators().addAll((Collection<? extends Generator>)newValue);
				return;
			case FeederPackage.FEEDER__PROFILES:
				getProfiles().clear();
				getProfiles().addAll((Collection<? extends Profile>)newValue);
				return;
			case FeederPackage.FEEDER__SKIP_UNSUPPLIED:
				setSkipUnsupplied((Boolean)newValue);
				return;
			case FeederPackage.FEEDER__BATTERIES:
				getBatteries().clear();
				getBatteries().addAll((Collection<? extends Battery>)newValue);
				return;
			case FeederPackage.FEEDER__INVERTER_CONTROLS:
				getInverterControls().clear();
				getInverterControls().addAll((Collection<? extends InverterControl>)newValue);
				return;
			case FeederPackage.FEEDER__MAX_UNBALANCE_PERCENT:
				setMaxUnbalancePercent((Double)newValue);
				return;
			case FeederPackage.FEEDER__MAX_RESIDUAL_AMPS:
				setMaxResidualAmps((Double)newValue);
				return;
			case FeederPackage.FEEDER__HEAD:
				setHead((Equipment)newValue);
				return;
			case FeederPackage.FEEDER__FUSES:
				getFuses().clear();
				getFuses().addAll((Collection<? extends Fuse>)newValue);
				return;
			case FeederPackage.FEEDER__RECLOSERS:
				getReclosers().clear();
				getReclosers().addAll((Collection<? extends Recloser>)newValue);
				return;
			case FeederPackage.FEEDER__RELAYS:
				getRelays().clear();
				getRelays().addAll((Collection<? extends Relay>)newValue);
				return;
			case FeederPackage.FEEDER__CONDITIONS:
				getConditions().clear();
				getConditions().addAll((Collection<? extends OperatingCondition>)newValue);
				return;
			case FeederPackage.FEEDER__MOVE_COSTS:
				getMoveCosts().clear();
				getMoveCosts().addAll((Collection<? extends MoveCost>)newValue);
				return;
			case FeederPackage.FEEDER__DEFAULT_CONDITIONS:
				setDefaultConditions((Boolean)newValue);
				return;
			case FeederPackage.FEEDER__LIGHT_LOAD_PERCENT:
				setLightLoadPercent((Double)newValue);
				return;
			case FeederPackage.FEEDER__MAX_MOTOR_UNBALANCE_PERCENT:
				setMaxMotorUnbalancePercent((Double)newValue);
				return;
			case FeederPackage.FEEDER__ROLL_SPURS:
				setRollSpurs((Boolean)newValue);
				return;
			case FeederPackage.FEEDER__PLANS:
				getPlans().clear();
				getPlans().addAll((Collection<? extends KeptPlan>)newValue);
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
			case FeederPackage.FEEDER__FORMAT_VERSION:
				setFormatVersion(FORMAT_VERSION_EDEFAULT);
				return;
			case FeederPackage.FEEDER__NAME:
				setName(NAME_EDEFAULT);
				return;
			case FeederPackage.FEEDER__FREQUENCY_HZ:
				setFrequencyHz(FREQUENCY_HZ_EDEFAULT);
				return;
			case FeederPackage.FEEDER__LOAD_SCALE:
				setLoadScale(LOAD_SCALE_EDEFAULT);
				return;
			case FeederPackage.FEEDER__CONTROLS_ACTIVE:
				setControlsActive(CONTROLS_ACTIVE_EDEFAULT);
				return;
			case FeederPackage.FEEDER__MIN_VOLTAGE_PU:
				setMinVoltagePu(MIN_VOLTAGE_PU_EDEFAULT);
				return;
			case FeederPackage.FEEDER__MAX_VOLTAGE_PU:
				setMaxVoltagePu(MAX_VOLTAGE_PU_EDEFAULT);
				return;
			case FeederPackage.FEEDER__VOLTAGE_BASES_KV:
				setVoltageBasesKv(VOLTAGE_BASES_KV_EDEFAULT);
				return;
			case FeederPackage.FEEDER__GEOGRAPHIC:
				setGeographic(GEOGRAPHIC_EDEFAULT);
				return;
			case FeederPackage.FEEDER__BUSES:
				getBuses().clear();
				return;
			case FeederPackage.FEEDER__SOURCES:
				getSources().clear();
				return;
			case FeederPackage.FEEDER__CONDUCTOR_TYPES:
				getConductorTypes().clear();
				return;
			case FeederPackage.FEEDER__LINES:
				getLines().clear();
				return;
			case FeederPackage.FEEDER__SWITCHES:
				getSwitches().clear();
				return;
			case FeederPackage.FEEDER__REACTORS:
				getReactors().clear();
				return;
			case FeederPackage.FEEDER__TRANSFORMERS:
				getTransformers().clear();
				return;
			case FeederPackage.FEEDER__REGULATORS:
				getRegulators().clear();
				return;
			case FeederPackage.FEEDER__CAPACITORS:
				getCapacitors().clear();
				return;
			case FeederPackage.FEEDER__SHUNT_REACTORS:
				getShuntReactors().clear();
				return;
			case FeederPackage.FEEDER__LOADS:
				getLoads().clear();
				return;
			case FeederPackage.FEEDER__GENERATORS:
				getGenerators().clear();
				return;
			case FeederPackage.FEEDER__PROFILES:
				getProfiles().clear();
				return;
			case FeederPackage.FEEDER__SKIP_UNSUPPLIED:
				setSkipUnsupplied(SKIP_UNSUPPLIED_EDEFAULT);
				return;
			case FeederPackage.FEEDER__BATTERIES:
				getBatteries().clear();
				return;
			case FeederPackage.FEEDER__INVERTER_CONTROLS:
				getInverterControls().clear();
				return;
			case FeederPackage.FEEDER__MAX_UNBALANCE_PERCENT:
				unsetMaxUnbalancePercent();
				return;
			case FeederPackage.FEEDER__MAX_RESIDUAL_AMPS:
				unsetMaxResidualAmps();
				return;
			case FeederPackage.FEEDER__HEAD:
				setHead((Equipment)null);
				return;
			case FeederPackage.FEEDER__FUSES:
				getFuses().clear();
				return;
			case FeederPackage.FEEDER__RECLOSERS:
				getReclosers().clear();
				return;
			case FeederPackage.FEEDER__RELAYS:
				getRelays().clear();
				return;
			case FeederPackage.FEEDER__CONDITIONS:
				getConditions().clear();
				return;
			case FeederPackage.FEEDER__MOVE_COSTS:
				getMoveCosts().clear();
				return;
			case FeederPackage.FEEDER__DEFAULT_CONDITIONS:
				setDefaultConditions(DEFAULT_CONDITIONS_EDEFAULT);
				return;
			case FeederPackage.FEEDER__LIGHT_LOAD_PERCENT:
				setLightLoadPercent(LIGHT_LOAD_PERCENT_EDEFAULT);
				return;
			case FeederPackage.FEEDER__MAX_MOTOR_UNBALANCE_PERCENT:
				unsetMaxMotorUnbalancePercent();
				return;
			case FeederPackage.FEEDER__ROLL_SPURS:
				setRollSpurs(ROLL_SPURS_EDEFAULT);
				return;
			case FeederPackage.FEEDER__PLANS:
				getPlans().clear();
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
			case FeederPackage.FEEDER__FORMAT_VERSION:
				return formatVersion != FORMAT_VERSION_EDEFAULT;
			case FeederPackage.FEEDER__NAME:
				return NAME_EDEFAULT == null ? name != null : !NAME_EDEFAULT.equals(name);
			case FeederPackage.FEEDER__FREQUENCY_HZ:
				return frequencyHz != FREQUENCY_HZ_EDEFAULT;
			case FeederPackage.FEEDER__LOAD_SCALE:
				return loadScale != LOAD_SCALE_EDEFAULT;
			case FeederPackage.FEEDER__CONTROLS_ACTIVE:
				return controlsActive != CONTROLS_ACTIVE_EDEFAULT;
			case FeederPackage.FEEDER__MIN_VOLTAGE_PU:
				return minVoltagePu != MIN_VOLTAGE_PU_EDEFAULT;
			case FeederPackage.FEEDER__MAX_VOLTAGE_PU:
				return maxVoltagePu != MAX_VOLTAGE_PU_EDEFAULT;
			case FeederPackage.FEEDER__VOLTAGE_BASES_KV:
				return VOLTAGE_BASES_KV_EDEFAULT == null ? voltageBasesKv != null : !VOLTAGE_BASES_KV_EDEFAULT.equals(voltageBasesKv);
			case FeederPackage.FEEDER__GEOGRAPHIC:
				return geographic != GEOGRAPHIC_EDEFAULT;
			case FeederPackage.FEEDER__BUSES:
				return buses != null && !buses.isEmpty();
			case FeederPackage.FEEDER__SOURCES:
				return sources != null && !sources.isEmpty();
			case FeederPackage.FEEDER__CONDUCTOR_TYPES:
				return conductorTypes != null && !conductorTypes.isEmpty();
			case FeederPackage.FEEDER__LINES:
				return lines != null && !lines.isEmpty();
			case FeederPackage.FEEDER__SWITCHES:
				return switches != null && !switches.isEmpty();
			case FeederPackage.FEEDER__REACTORS:
				return reactors != null && !reactors.isEmpty();
			case FeederPackage.FEEDER__TRANSFORMERS:
				return transformers != null && !transformers.isEmpty();
			case FeederPackage.FEEDER__REGULATORS:
				return regulators != null && !regulators.isEmpty();
			case FeederPackage.FEEDER__CAPACITORS:
				return capacitors != null && !capacitors.isEmpty();
			case FeederPackage.FEEDER__SHUNT_REACTORS:
				return shuntReactors != null && !shuntReactors.isEmpty();
			case FeederPackage.FEEDER__LOADS:
				return loads != null && !loads.isEmpty();
			case FeederPackage.FEEDER__GENERATORS:
				return generators != null && !generators.isEmpty();
			case FeederPackage.FEEDER__PROFILES:
				return profiles != null && !profiles.isEmpty();
			case FeederPackage.FEEDER__SKIP_UNSUPPLIED:
				return skipUnsupplied != SKIP_UNSUPPLIED_EDEFAULT;
			case FeederPackage.FEEDER__BATTERIES:
				return batteries != null && !batteries.isEmpty();
			case FeederPackage.FEEDER__INVERTER_CONTROLS:
				return inverterControls != null && !inverterControls.isEmpty();
			case FeederPackage.FEEDER__MAX_UNBALANCE_PERCENT:
				return isSetMaxUnbalancePercent();
			case FeederPackage.FEEDER__MAX_RESIDUAL_AMPS:
				return isSetMaxResidualAmps();
			case FeederPackage.FEEDER__HEAD:
				return head != null;
			case FeederPackage.FEEDER__FUSES:
				return fuses != null && !fuses.isEmpty();
			case FeederPackage.FEEDER__RECLOSERS:
				return reclosers != null && !reclosers.isEmpty();
			case FeederPackage.FEEDER__RELAYS:
				return relays != null && !relays.isEmpty();
			case FeederPackage.FEEDER__CONDITIONS:
				return conditions != null && !conditions.isEmpty();
			case FeederPackage.FEEDER__MOVE_COSTS:
				return moveCosts != null && !moveCosts.isEmpty();
			case FeederPackage.FEEDER__DEFAULT_CONDITIONS:
				return defaultConditions != DEFAULT_CONDITIONS_EDEFAULT;
			case FeederPackage.FEEDER__LIGHT_LOAD_PERCENT:
				return lightLoadPercent != LIGHT_LOAD_PERCENT_EDEFAULT;
			case FeederPackage.FEEDER__MAX_MOTOR_UNBALANCE_PERCENT:
				return isSetMaxMotorUnbalancePercent();
			case FeederPackage.FEEDER__ROLL_SPURS:
				return rollSpurs != ROLL_SPURS_EDEFAULT;
			case FeederPackage.FEEDER__PLANS:
				return plans != null && !plans.isEmpty();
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
		result.append(" (formatVersion: ");
		result.append(formatVersion);
		result.append(", name: ");
		result.append(name);
		result.append(", frequencyHz: ");
		result.append(frequencyHz);
		result.append(", loadScale: ");
		result.append(loadScale);
		result.append(", controlsActive: ");
		result.append(controlsActive);
		result.append(", minVoltagePu: ");
		result.append(minVoltagePu);
		result.append(", maxVoltagePu: ");
		result.append(maxVoltagePu);
		result.append(", voltageBasesKv: ");
		result.append(voltageBasesKv);
		result.append(", geographic: ");
		result.append(geographic);
		result.append(", skipUnsupplied: ");
		result.append(skipUnsupplied);
		result.append(", maxUnbalancePercent: ");
		if (maxUnbalancePercentESet) result.append(maxUnbalancePercent); else result.append("<unset>");
		result.append(", maxResidualAmps: ");
		if (maxResidualAmpsESet) result.append(maxResidualAmps); else result.append("<unset>");
		result.append(", defaultConditions: ");
		result.append(defaultConditions);
		result.append(", lightLoadPercent: ");
		result.append(lightLoadPercent);
		result.append(", maxMotorUnbalancePercent: ");
		if (maxMotorUnbalancePercentESet) result.append(maxMotorUnbalancePercent); else result.append("<unset>");
		result.append(", rollSpurs: ");
		result.append(rollSpurs);
		result.append(')');
		return result.toString();
	}

} //FeederImpl
