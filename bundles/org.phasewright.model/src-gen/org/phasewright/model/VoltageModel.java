/**
 */
package org.phasewright.model;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;

import org.eclipse.emf.common.util.Enumerator;

/**
 * <!-- begin-user-doc -->
 * A representation of the literals of the enumeration '<em><b>Voltage Model</b></em>',
 * and utility methods for working with them.
 * <!-- end-user-doc -->
 * <!-- begin-model-doc -->
 * How power follows voltage.
 * <!-- end-model-doc -->
 * @see org.phasewright.model.FeederPackage#getVoltageModel()
 * @generated
 */
public enum VoltageModel implements Enumerator {
	/**
	 * The '<em><b>Constant Power</b></em>' literal object.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #CONSTANT_POWER_VALUE
	 * @generated
	 * @ordered
	 */
	CONSTANT_POWER(0, "constantPower", "constantPower"),

	/**
	 * The '<em><b>Constant Impedance</b></em>' literal object.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #CONSTANT_IMPEDANCE_VALUE
	 * @generated
	 * @ordered
	 */
	CONSTANT_IMPEDANCE(1, "constantImpedance", "constantImpedance"),

	/**
	 * The '<em><b>Constant Current</b></em>' literal object.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #CONSTANT_CURRENT_VALUE
	 * @generated
	 * @ordered
	 */
	CONSTANT_CURRENT(2, "constantCurrent", "constantCurrent"),

	/**
	 * The '<em><b>Exponential</b></em>' literal object.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #EXPONENTIAL_VALUE
	 * @generated
	 * @ordered
	 */
	EXPONENTIAL(3, "exponential", "exponential"),

	/**
	 * The '<em><b>Zip</b></em>' literal object.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #ZIP_VALUE
	 * @generated
	 * @ordered
	 */
	ZIP(4, "zip", "zip"),

	/**
	 * The '<em><b>Fixed Vars</b></em>' literal object.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #FIXED_VARS_VALUE
	 * @generated
	 * @ordered
	 */
	FIXED_VARS(5, "fixedVars", "fixedVars"),

	/**
	 * The '<em><b>Fixed Reactance</b></em>' literal object.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #FIXED_REACTANCE_VALUE
	 * @generated
	 * @ordered
	 */
	FIXED_REACTANCE(6, "fixedReactance", "fixedReactance");

	/**
	 * The '<em><b>Constant Power</b></em>' literal value.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #CONSTANT_POWER
	 * @generated
	 * @ordered
	 */
	public static final int CONSTANT_POWER_VALUE = 0;

	/**
	 * The '<em><b>Constant Impedance</b></em>' literal value.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #CONSTANT_IMPEDANCE
	 * @generated
	 * @ordered
	 */
	public static final int CONSTANT_IMPEDANCE_VALUE = 1;

	/**
	 * The '<em><b>Constant Current</b></em>' literal value.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #CONSTANT_CURRENT
	 * @generated
	 * @ordered
	 */
	public static final int CONSTANT_CURRENT_VALUE = 2;

	/**
	 * The '<em><b>Exponential</b></em>' literal value.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #EXPONENTIAL
	 * @generated
	 * @ordered
	 */
	public static final int EXPONENTIAL_VALUE = 3;

	/**
	 * The '<em><b>Zip</b></em>' literal value.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #ZIP
	 * @generated
	 * @ordered
	 */
	public static final int ZIP_VALUE = 4;

	/**
	 * The '<em><b>Fixed Vars</b></em>' literal value.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #FIXED_VARS
	 * @generated
	 * @ordered
	 */
	public static final int FIXED_VARS_VALUE = 5;

	/**
	 * The '<em><b>Fixed Reactance</b></em>' literal value.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #FIXED_REACTANCE
	 * @generated
	 * @ordered
	 */
	public static final int FIXED_REACTANCE_VALUE = 6;

	/**
	 * An array of all the '<em><b>Voltage Model</b></em>' enumerators.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private static final VoltageModel[] VALUES_ARRAY =
		new VoltageModel[] {
			CONSTANT_POWER,
			CONSTANT_IMPEDANCE,
			CONSTANT_CURRENT,
			EXPONENTIAL,
			ZIP,
			FIXED_VARS,
			FIXED_REACTANCE,
		};

	/**
	 * A public read-only list of all the '<em><b>Voltage Model</b></em>' enumerators.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public static final List<VoltageModel> VALUES = Collections.unmodifiableList(Arrays.asList(VALUES_ARRAY));

	/**
	 * Returns the '<em><b>Voltage Model</b></em>' literal with the specified literal value.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param literal the literal.
	 * @return the matching enumerator or <code>null</code>.
	 * @generated
	 */
	public static VoltageModel get(String literal) {
		for (int i = 0; i < VALUES_ARRAY.length; ++i) {
			VoltageModel result = VALUES_ARRAY[i];
			if (result.toString().equals(literal)) {
				return result;
			}
		}
		return null;
	}

	/**
	 * Returns the '<em><b>Voltage Model</b></em>' literal with the specified name.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param name the name.
	 * @return the matching enumerator or <code>null</code>.
	 * @generated
	 */
	public static VoltageModel getByName(String name) {
		for (int i = 0; i < VALUES_ARRAY.length; ++i) {
			VoltageModel result = VALUES_ARRAY[i];
			if (result.getName().equals(name)) {
				return result;
			}
		}
		return null;
	}

	/**
	 * Returns the '<em><b>Voltage Model</b></em>' literal with the specified integer value.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the integer value.
	 * @return the matching enumerator or <code>null</code>.
	 * @generated
	 */
	public static VoltageModel get(int value) {
		switch (value) {
			case CONSTANT_POWER_VALUE: return CONSTANT_POWER;
			case CONSTANT_IMPEDANCE_VALUE: return CONSTANT_IMPEDANCE;
			case CONSTANT_CURRENT_VALUE: return CONSTANT_CURRENT;
			case EXPONENTIAL_VALUE: return EXPONENTIAL;
			case ZIP_VALUE: return ZIP;
			case FIXED_VARS_VALUE: return FIXED_VARS;
			case FIXED_REACTANCE_VALUE: return FIXED_REACTANCE;
		}
		return null;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private final int value;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private final String name;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private final String literal;

	/**
	 * Only this class can construct instances.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private VoltageModel(int value, String name, String literal) {
		this.value = value;
		this.name = name;
		this.literal = literal;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public int getValue() {
	  return value;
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
	public String getLiteral() {
	  return literal;
	}

	/**
	 * Returns the literal value of the enumerator, which is its string representation.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String toString() {
		return literal;
	}
	
} //VoltageModel
