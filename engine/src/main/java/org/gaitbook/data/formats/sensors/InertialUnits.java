package org.gaitbook.data.formats.sensors;

/** The units that Xsens and APDM fix for their columns, and do not write in the file. */
final class InertialUnits {

    private InertialUnits() {}

    /** Empty text for a column whose unit is not fixed. */
    static String of(String column, String gyroscopeUnit) {
        if (column.matches("(Free)?Acc_.|.*Accelerometer .")) {
            return "m/s^2";
        }
        if (column.matches("Gyr_.|.*Gyroscope .")) {
            return gyroscopeUnit;
        }
        return column.matches("Roll|Pitch|Yaw|Euler_.") ? "deg" : "";
    }
}
