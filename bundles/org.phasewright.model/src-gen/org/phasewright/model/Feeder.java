/**
 */
package org.phasewright.model;

import org.eclipse.emf.common.util.EList;

import org.eclipse.emf.ecore.EObject;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Feeder</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * A distribution feeder: the content of one file.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.phasewright.model.Feeder#getFormatVersion <em>Format Version</em>}</li>
 *   <li>{@link org.phasewright.model.Feeder#getName <em>Name</em>}</li>
 *   <li>{@link org.phasewright.model.Feeder#getFrequencyHz <em>Frequency Hz</em>}</li>
 *   <li>{@link org.phasewright.model.Feeder#getLoadScale <em>Load Scale</em>}</li>
 *   <li>{@link org.phasewright.model.Feeder#isControlsActive <em>Controls Active</em>}</li>
 *   <li>{@link org.phasewright.model.Feeder#getMinVoltagePu <em>Min Voltage Pu</em>}</li>
 *   <li>{@link org.phasewright.model.Feeder#getMaxVoltagePu <em>Max Voltage Pu</em>}</li>
 *   <li>{@link org.phasewright.model.Feeder#getVoltageBasesKv <em>Voltage Bases Kv</em>}</li>
 *   <li>{@link org.phasewright.model.Feeder#isGeographic <em>Geographic</em>}</li>
 *   <li>{@link org.phasewright.model.Feeder#getBuses <em>Buses</em>}</li>
 *   <li>{@link org.phasewright.model.Feeder#getSources <em>Sources</em>}</li>
 *   <li>{@link org.phasewright.model.Feeder#getConductorTypes <em>Conductor Types</em>}</li>
 *   <li>{@link org.phasewright.model.Feeder#getLines <em>Lines</em>}</li>
 *   <li>{@link org.phasewright.model.Feeder#getSwitches <em>Switches</em>}</li>
 *   <li>{@link org.phasewright.model.Feeder#getReactors <em>Reactors</em>}</li>
 *   <li>{@link org.phasewright.model.Feeder#getTransformers <em>Transformers</em>}</li>
 *   <li>{@link org.phasewright.model.Feeder#getRegulators <em>Regulators</em>}</li>
 *   <li>{@link org.phasewright.model.Feeder#getCapacitors <em>Capacitors</em>}</li>
 *   <li>{@link org.phasewright.model.Feeder#getShuntReactors <em>Shunt Reactors</em>}</li>
 *   <li>{@link org.phasewright.model.Feeder#getLoads <em>Loads</em>}</li>
 *   <li>{@link org.phasewright.model.Feeder#getGenerators <em>Generators</em>}</li>
 *   <li>{@link org.phasewright.model.Feeder#getProfiles <em>Profiles</em>}</li>
 *   <li>{@link org.phasewright.model.Feeder#isSkipUnsupplied <em>Skip Unsupplied</em>}</li>
 *   <li>{@link org.phasewright.model.Feeder#getBatteries <em>Batteries</em>}</li>
 *   <li>{@link org.phasewright.model.Feeder#getInverterControls <em>Inverter Controls</em>}</li>
 *   <li>{@link org.phasewright.model.Feeder#getMaxUnbalancePercent <em>Max Unbalance Percent</em>}</li>
 *   <li>{@link org.phasewright.model.Feeder#getMaxResidualAmps <em>Max Residual Amps</em>}</li>
 *   <li>{@link org.phasewright.model.Feeder#getHead <em>Head</em>}</li>
 *   <li>{@link org.phasewright.model.Feeder#getFuses <em>Fuses</em>}</li>
 *   <li>{@link org.phasewright.model.Feeder#getReclosers <em>Reclosers</em>}</li>
 *   <li>{@link org.phasewright.model.Feeder#getRelays <em>Relays</em>}</li>
 *   <li>{@link org.phasewright.model.Feeder#getConditions <em>Conditions</em>}</li>
 *   <li>{@link org.phasewright.model.Feeder#getMoveCosts <em>Move Costs</em>}</li>
 *   <li>{@link org.phasewright.model.Feeder#isDefaultConditions <em>Default Conditions</em>}</li>
 *   <li>{@link org.phasewright.model.Feeder#getLightLoadPercent <em>Light Load Percent</em>}</li>
 *   <li>{@link org.phasewright.model.Feeder#getMaxMotorUnbalancePercent <em>Max Motor Unbalance Percent</em>}</li>
 *   <li>{@link org.phasewright.model.Feeder#isRollSpurs <em>Roll Spurs</em>}</li>
 *   <li>{@link org.phasewright.model.Feeder#getPlans <em>Plans</em>}</li>
 * </ul>
 *
 * @see org.phasewright.model.FeederPackage#getFeeder()
 * @generated
 */
public interface Feeder extends EObject {
	/**
	 * Returns the value of the '<em><b>Format Version</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Format Version</em>' attribute.
	 * @see #setFormatVersion(int)
	 * @see org.phasewright.model.FeederPackage#getFeeder_FormatVersion()
	 * @generated
	 */
	int getFormatVersion();

	/**
	 * Sets the value of the '{@link org.phasewright.model.Feeder#getFormatVersion <em>Format Version</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Format Version</em>' attribute.
	 * @see #getFormatVersion()
	 * @generated
	 */
	void setFormatVersion(int value);

	/**
	 * Returns the value of the '<em><b>Name</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Name</em>' attribute.
	 * @see #setName(String)
	 * @see org.phasewright.model.FeederPackage#getFeeder_Name()
	 * @generated
	 */
	String getName();

	/**
	 * Sets the value of the '{@link org.phasewright.model.Feeder#getName <em>Name</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Name</em>' attribute.
	 * @see #getName()
	 * @generated
	 */
	void setName(String value);

	/**
	 * Returns the value of the '<em><b>Frequency Hz</b></em>' attribute.
	 * The default value is <code>"60"</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Frequency Hz</em>' attribute.
	 * @see #setFrequencyHz(double)
	 * @see org.phasewright.model.FeederPackage#getFeeder_FrequencyHz()
	 * @generated
	 */
	double getFrequencyHz();

	/**
	 * Sets the value of the '{@link org.phasewright.model.Feeder#getFrequencyHz <em>Frequency Hz</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Frequency Hz</em>' attribute.
	 * @see #getFrequencyHz()
	 * @generated
	 */
	void setFrequencyHz(double value);

	/**
	 * Returns the value of the '<em><b>Load Scale</b></em>' attribute.
	 * The default value is <code>"1"</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Load Scale</em>' attribute.
	 * @see #setLoadScale(double)
	 * @see org.phasewright.model.FeederPackage#getFeeder_LoadScale()
	 * @generated
	 */
	double getLoadScale();

	/**
	 * Sets the value of the '{@link org.phasewright.model.Feeder#getLoadScale <em>Load Scale</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Load Scale</em>' attribute.
	 * @see #getLoadScale()
	 * @generated
	 */
	void setLoadScale(double value);

	/**
	 * Returns the value of the '<em><b>Controls Active</b></em>' attribute.
	 * The default value is <code>"true"</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Controls Active</em>' attribute.
	 * @see #setControlsActive(boolean)
	 * @see org.phasewright.model.FeederPackage#getFeeder_ControlsActive()
	 * @generated
	 */
	boolean isControlsActive();

	/**
	 * Sets the value of the '{@link org.phasewright.model.Feeder#isControlsActive <em>Controls Active</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Controls Active</em>' attribute.
	 * @see #isControlsActive()
	 * @generated
	 */
	void setControlsActive(boolean value);

	/**
	 * Returns the value of the '<em><b>Min Voltage Pu</b></em>' attribute.
	 * The default value is <code>"0.9"</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Min Voltage Pu</em>' attribute.
	 * @see #setMinVoltagePu(double)
	 * @see org.phasewright.model.FeederPackage#getFeeder_MinVoltagePu()
	 * @generated
	 */
	double getMinVoltagePu();

	/**
	 * Sets the value of the '{@link org.phasewright.model.Feeder#getMinVoltagePu <em>Min Voltage Pu</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Min Voltage Pu</em>' attribute.
	 * @see #getMinVoltagePu()
	 * @generated
	 */
	void setMinVoltagePu(double value);

	/**
	 * Returns the value of the '<em><b>Max Voltage Pu</b></em>' attribute.
	 * The default value is <code>"1.1"</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Max Voltage Pu</em>' attribute.
	 * @see #setMaxVoltagePu(double)
	 * @see org.phasewright.model.FeederPackage#getFeeder_MaxVoltagePu()
	 * @generated
	 */
	double getMaxVoltagePu();

	/**
	 * Sets the value of the '{@link org.phasewright.model.Feeder#getMaxVoltagePu <em>Max Voltage Pu</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Max Voltage Pu</em>' attribute.
	 * @see #getMaxVoltagePu()
	 * @generated
	 */
	void setMaxVoltagePu(double value);

	/**
	 * Returns the value of the '<em><b>Voltage Bases Kv</b></em>' attribute.
	 * The default value is <code>""</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Voltage Bases Kv</em>' attribute.
	 * @see #setVoltageBasesKv(Numbers)
	 * @see org.phasewright.model.FeederPackage#getFeeder_VoltageBasesKv()
	 * @generated
	 */
	Numbers getVoltageBasesKv();

	/**
	 * Sets the value of the '{@link org.phasewright.model.Feeder#getVoltageBasesKv <em>Voltage Bases Kv</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Voltage Bases Kv</em>' attribute.
	 * @see #getVoltageBasesKv()
	 * @generated
	 */
	void setVoltageBasesKv(Numbers value);

	/**
	 * Returns the value of the '<em><b>Geographic</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Geographic</em>' attribute.
	 * @see #setGeographic(boolean)
	 * @see org.phasewright.model.FeederPackage#getFeeder_Geographic()
	 * @generated
	 */
	boolean isGeographic();

	/**
	 * Sets the value of the '{@link org.phasewright.model.Feeder#isGeographic <em>Geographic</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Geographic</em>' attribute.
	 * @see #isGeographic()
	 * @generated
	 */
	void setGeographic(boolean value);

	/**
	 * Returns the value of the '<em><b>Buses</b></em>' containment reference list.
	 * The list contents are of type {@link org.phasewright.model.Bus}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Buses</em>' containment reference list.
	 * @see org.phasewright.model.FeederPackage#getFeeder_Buses()
	 * @generated
	 */
	EList<Bus> getBuses();

	/**
	 * Returns the value of the '<em><b>Sources</b></em>' containment reference list.
	 * The list contents are of type {@link org.phasewright.model.Source}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Sources</em>' containment reference list.
	 * @see org.phasewright.model.FeederPackage#getFeeder_Sources()
	 * @generated
	 */
	EList<Source> getSources();

	/**
	 * Returns the value of the '<em><b>Conductor Types</b></em>' containment reference list.
	 * The list contents are of type {@link org.phasewright.model.ConductorType}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Conductor Types</em>' containment reference list.
	 * @see org.phasewright.model.FeederPackage#getFeeder_ConductorTypes()
	 * @generated
	 */
	EList<ConductorType> getConductorTypes();

	/**
	 * Returns the value of the '<em><b>Lines</b></em>' containment reference list.
	 * The list contents are of type {@link org.phasewright.model.Line}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Lines</em>' containment reference list.
	 * @see org.phasewright.model.FeederPackage#getFeeder_Lines()
	 * @generated
	 */
	EList<Line> getLines();

	/**
	 * Returns the value of the '<em><b>Switches</b></em>' containment reference list.
	 * The list contents are of type {@link org.phasewright.model.Switch}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Switches</em>' containment reference list.
	 * @see org.phasewright.model.FeederPackage#getFeeder_Switches()
	 * @generated
	 */
	EList<Switch> getSwitches();

	/**
	 * Returns the value of the '<em><b>Reactors</b></em>' containment reference list.
	 * The list contents are of type {@link org.phasewright.model.Reactor}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Reactors</em>' containment reference list.
	 * @see org.phasewright.model.FeederPackage#getFeeder_Reactors()
	 * @generated
	 */
	EList<Reactor> getReactors();

	/**
	 * Returns the value of the '<em><b>Transformers</b></em>' containment reference list.
	 * The list contents are of type {@link org.phasewright.model.Transformer}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Transformers</em>' containment reference list.
	 * @see org.phasewright.model.FeederPackage#getFeeder_Transformers()
	 * @generated
	 */
	EList<Transformer> getTransformers();

	/**
	 * Returns the value of the '<em><b>Regulators</b></em>' containment reference list.
	 * The list contents are of type {@link org.phasewright.model.Regulator}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Regulators</em>' containment reference list.
	 * @see org.phasewright.model.FeederPackage#getFeeder_Regulators()
	 * @generated
	 */
	EList<Regulator> getRegulators();

	/**
	 * Returns the value of the '<em><b>Capacitors</b></em>' containment reference list.
	 * The list contents are of type {@link org.phasewright.model.Capacitor}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Capacitors</em>' containment reference list.
	 * @see org.phasewright.model.FeederPackage#getFeeder_Capacitors()
	 * @generated
	 */
	EList<Capacitor> getCapacitors();

	/**
	 * Returns the value of the '<em><b>Shunt Reactors</b></em>' containment reference list.
	 * The list contents are of type {@link org.phasewright.model.ShuntReactor}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Shunt Reactors</em>' containment reference list.
	 * @see org.phasewright.model.FeederPackage#getFeeder_ShuntReactors()
	 * @generated
	 */
	EList<ShuntReactor> getShuntReactors();

	/**
	 * Returns the value of the '<em><b>Loads</b></em>' containment reference list.
	 * The list contents are of type {@link org.phasewright.model.Load}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Loads</em>' containment reference list.
	 * @see org.phasewright.model.FeederPackage#getFeeder_Loads()
	 * @generated
	 */
	EList<Load> getLoads();

	/**
	 * Returns the value of the '<em><b>Generators</b></em>' containment reference list.
	 * The list contents are of type {@link org.phasewright.model.Generator}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Generators</em>' containment reference list.
	 * @see org.phasewright.model.FeederPackage#getFeeder_Generators()
	 * @generated
	 */
	EList<Generator> getGenerators();

	/**
	 * Returns the value of the '<em><b>Profiles</b></em>' containment reference list.
	 * The list contents are of type {@link org.phasewright.model.Profile}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Profiles</em>' containment reference list.
	 * @see org.phasewright.model.FeederPackage#getFeeder_Profiles()
	 * @generated
	 */
	EList<Profile> getProfiles();

	/**
	 * Returns the value of the '<em><b>Skip Unsupplied</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Skip Unsupplied</em>' attribute.
	 * @see #setSkipUnsupplied(boolean)
	 * @see org.phasewright.model.FeederPackage#getFeeder_SkipUnsupplied()
	 * @generated
	 */
	boolean isSkipUnsupplied();

	/**
	 * Sets the value of the '{@link org.phasewright.model.Feeder#isSkipUnsupplied <em>Skip Unsupplied</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Skip Unsupplied</em>' attribute.
	 * @see #isSkipUnsupplied()
	 * @generated
	 */
	void setSkipUnsupplied(boolean value);

	/**
	 * Returns the value of the '<em><b>Batteries</b></em>' containment reference list.
	 * The list contents are of type {@link org.phasewright.model.Battery}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Batteries</em>' containment reference list.
	 * @see org.phasewright.model.FeederPackage#getFeeder_Batteries()
	 * @generated
	 */
	EList<Battery> getBatteries();

	/**
	 * Returns the value of the '<em><b>Inverter Controls</b></em>' containment reference list.
	 * The list contents are of type {@link org.phasewright.model.InverterControl}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Inverter Controls</em>' containment reference list.
	 * @see org.phasewright.model.FeederPackage#getFeeder_InverterControls()
	 * @generated
	 */
	EList<InverterControl> getInverterControls();

	/**
	 * Returns the value of the '<em><b>Max Unbalance Percent</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Max Unbalance Percent</em>' attribute.
	 * @see #isSetMaxUnbalancePercent()
	 * @see #unsetMaxUnbalancePercent()
	 * @see #setMaxUnbalancePercent(double)
	 * @see org.phasewright.model.FeederPackage#getFeeder_MaxUnbalancePercent()
	 * @generated
	 */
	double getMaxUnbalancePercent();

	/**
	 * Sets the value of the '{@link org.phasewright.model.Feeder#getMaxUnbalancePercent <em>Max Unbalance Percent</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Max Unbalance Percent</em>' attribute.
	 * @see #isSetMaxUnbalancePercent()
	 * @see #unsetMaxUnbalancePercent()
	 * @see #getMaxUnbalancePercent()
	 * @generated
	 */
	void setMaxUnbalancePercent(double value);

	/**
	 * Unsets the value of the '{@link org.phasewright.model.Feeder#getMaxUnbalancePercent <em>Max Unbalance Percent</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isSetMaxUnbalancePercent()
	 * @see #getMaxUnbalancePercent()
	 * @see #setMaxUnbalancePercent(double)
	 * @generated
	 */
	void unsetMaxUnbalancePercent();

	/**
	 * Returns whether the value of the '{@link org.phasewright.model.Feeder#getMaxUnbalancePercent <em>Max Unbalance Percent</em>}' attribute is set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return whether the value of the '<em>Max Unbalance Percent</em>' attribute is set.
	 * @see #unsetMaxUnbalancePercent()
	 * @see #getMaxUnbalancePercent()
	 * @see #setMaxUnbalancePercent(double)
	 * @generated
	 */
	boolean isSetMaxUnbalancePercent();

	/**
	 * Returns the value of the '<em><b>Max Residual Amps</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Max Residual Amps</em>' attribute.
	 * @see #isSetMaxResidualAmps()
	 * @see #unsetMaxResidualAmps()
	 * @see #setMaxResidualAmps(double)
	 * @see org.phasewright.model.FeederPackage#getFeeder_MaxResidualAmps()
	 * @generated
	 */
	double getMaxResidualAmps();

	/**
	 * Sets the value of the '{@link org.phasewright.model.Feeder#getMaxResidualAmps <em>Max Residual Amps</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Max Residual Amps</em>' attribute.
	 * @see #isSetMaxResidualAmps()
	 * @see #unsetMaxResidualAmps()
	 * @see #getMaxResidualAmps()
	 * @generated
	 */
	void setMaxResidualAmps(double value);

	/**
	 * Unsets the value of the '{@link org.phasewright.model.Feeder#getMaxResidualAmps <em>Max Residual Amps</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isSetMaxResidualAmps()
	 * @see #getMaxResidualAmps()
	 * @see #setMaxResidualAmps(double)
	 * @generated
	 */
	void unsetMaxResidualAmps();

	/**
	 * Returns whether the value of the '{@link org.phasewright.model.Feeder#getMaxResidualAmps <em>Max Residual Amps</em>}' attribute is set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return whether the value of the '<em>Max Residual Amps</em>' attribute is set.
	 * @see #unsetMaxResidualAmps()
	 * @see #getMaxResidualAmps()
	 * @see #setMaxResidualAmps(double)
	 * @generated
	 */
	boolean isSetMaxResidualAmps();

	/**
	 * Returns the value of the '<em><b>Head</b></em>' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Head</em>' reference.
	 * @see #setHead(Equipment)
	 * @see org.phasewright.model.FeederPackage#getFeeder_Head()
	 * @generated
	 */
	Equipment getHead();

	/**
	 * Sets the value of the '{@link org.phasewright.model.Feeder#getHead <em>Head</em>}' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Head</em>' reference.
	 * @see #getHead()
	 * @generated
	 */
	void setHead(Equipment value);

	/**
	 * Returns the value of the '<em><b>Fuses</b></em>' containment reference list.
	 * The list contents are of type {@link org.phasewright.model.Fuse}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Fuses</em>' containment reference list.
	 * @see org.phasewright.model.FeederPackage#getFeeder_Fuses()
	 * @generated
	 */
	EList<Fuse> getFuses();

	/**
	 * Returns the value of the '<em><b>Reclosers</b></em>' containment reference list.
	 * The list contents are of type {@link org.phasewright.model.Recloser}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Reclosers</em>' containment reference list.
	 * @see org.phasewright.model.FeederPackage#getFeeder_Reclosers()
	 * @generated
	 */
	EList<Recloser> getReclosers();

	/**
	 * Returns the value of the '<em><b>Relays</b></em>' containment reference list.
	 * The list contents are of type {@link org.phasewright.model.Relay}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Relays</em>' containment reference list.
	 * @see org.phasewright.model.FeederPackage#getFeeder_Relays()
	 * @generated
	 */
	EList<Relay> getRelays();

	/**
	 * Returns the value of the '<em><b>Conditions</b></em>' containment reference list.
	 * The list contents are of type {@link org.phasewright.model.OperatingCondition}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Conditions</em>' containment reference list.
	 * @see org.phasewright.model.FeederPackage#getFeeder_Conditions()
	 * @generated
	 */
	EList<OperatingCondition> getConditions();

	/**
	 * Returns the value of the '<em><b>Move Costs</b></em>' containment reference list.
	 * The list contents are of type {@link org.phasewright.model.MoveCost}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Move Costs</em>' containment reference list.
	 * @see org.phasewright.model.FeederPackage#getFeeder_MoveCosts()
	 * @generated
	 */
	EList<MoveCost> getMoveCosts();

	/**
	 * Returns the value of the '<em><b>Default Conditions</b></em>' attribute.
	 * The default value is <code>"true"</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Default Conditions</em>' attribute.
	 * @see #setDefaultConditions(boolean)
	 * @see org.phasewright.model.FeederPackage#getFeeder_DefaultConditions()
	 * @generated
	 */
	boolean isDefaultConditions();

	/**
	 * Sets the value of the '{@link org.phasewright.model.Feeder#isDefaultConditions <em>Default Conditions</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Default Conditions</em>' attribute.
	 * @see #isDefaultConditions()
	 * @generated
	 */
	void setDefaultConditions(boolean value);

	/**
	 * Returns the value of the '<em><b>Light Load Percent</b></em>' attribute.
	 * The default value is <code>"25"</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Light Load Percent</em>' attribute.
	 * @see #setLightLoadPercent(double)
	 * @see org.phasewright.model.FeederPackage#getFeeder_LightLoadPercent()
	 * @generated
	 */
	double getLightLoadPercent();

	/**
	 * Sets the value of the '{@link org.phasewright.model.Feeder#getLightLoadPercent <em>Light Load Percent</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Light Load Percent</em>' attribute.
	 * @see #getLightLoadPercent()
	 * @generated
	 */
	void setLightLoadPercent(double value);

	/**
	 * Returns the value of the '<em><b>Max Motor Unbalance Percent</b></em>' attribute.
	 * The default value is <code>"2"</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Max Motor Unbalance Percent</em>' attribute.
	 * @see #isSetMaxMotorUnbalancePercent()
	 * @see #unsetMaxMotorUnbalancePercent()
	 * @see #setMaxMotorUnbalancePercent(double)
	 * @see org.phasewright.model.FeederPackage#getFeeder_MaxMotorUnbalancePercent()
	 * @generated
	 */
	double getMaxMotorUnbalancePercent();

	/**
	 * Sets the value of the '{@link org.phasewright.model.Feeder#getMaxMotorUnbalancePercent <em>Max Motor Unbalance Percent</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Max Motor Unbalance Percent</em>' attribute.
	 * @see #isSetMaxMotorUnbalancePercent()
	 * @see #unsetMaxMotorUnbalancePercent()
	 * @see #getMaxMotorUnbalancePercent()
	 * @generated
	 */
	void setMaxMotorUnbalancePercent(double value);

	/**
	 * Unsets the value of the '{@link org.phasewright.model.Feeder#getMaxMotorUnbalancePercent <em>Max Motor Unbalance Percent</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isSetMaxMotorUnbalancePercent()
	 * @see #getMaxMotorUnbalancePercent()
	 * @see #setMaxMotorUnbalancePercent(double)
	 * @generated
	 */
	void unsetMaxMotorUnbalancePercent();

	/**
	 * Returns whether the value of the '{@link org.phasewright.model.Feeder#getMaxMotorUnbalancePercent <em>Max Motor Unbalance Percent</em>}' attribute is set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return whether the value of the '<em>Max Motor Unbalance Percent</em>' attribute is set.
	 * @see #unsetMaxMotorUnbalancePercent()
	 * @see #getMaxMotorUnbalancePercent()
	 * @see #setMaxMotorUnbalancePercent(double)
	 * @generated
	 */
	boolean isSetMaxMotorUnbalancePercent();

	/**
	 * Returns the value of the '<em><b>Roll Spurs</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Roll Spurs</em>' attribute.
	 * @see #setRollSpurs(boolean)
	 * @see org.phasewright.model.FeederPackage#getFeeder_RollSpurs()
	 * @generated
	 */
	boolean isRollSpurs();

	/**
	 * Sets the value of the '{@link org.phasewright.model.Feeder#isRollSpurs <em>Roll Spurs</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Roll Spurs</em>' attribute.
	 * @see #isRollSpurs()
	 * @generated
	 */
	void setRollSpurs(boolean value);

	/**
	 * Returns the value of the '<em><b>Plans</b></em>' containment reference list.
	 * The list contents are of type {@link org.phasewright.model.KeptPlan}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Plans</em>' containment reference list.
	 * @see org.phasewright.model.FeederPackage#getFeeder_Plans()
	 * @generated
	 */
	EList<KeptPlan> getPlans();

} // Feeder
