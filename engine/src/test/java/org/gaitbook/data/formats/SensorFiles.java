package org.gaitbook.data.formats;

import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Small made-up files in the layouts of sensors' exports. Each has 40 rows, with a vertical axis that holds gravity. */
final class SensorFiles {

    static final String XSENS_NO_RATE =
            "// General information:\n//  DeviceId: 1\nPacketCounter\tSampleTimeFine\tAcc_X\tAcc_Y\tAcc_Z\tGyr_X\n"
                    + rows(i ->
                            (65_530 + i + (i < 20 ? 0 : 2)) % 65_536 + "\t\t9.5\t0.5\t1.0\t" + (i + (i < 20 ? 0 : 2)));

    static final String EPOCHS =
            "--- Data File Created By ActiGraph GT3X ---,,\nEpoch Period (hh:mm:ss) 00:01:00,,\n-----,,\n"
                    + rows(i -> i + ",0,3");

    static final Map<String, String> ALL = new TreeMap<>(Map.of(
            "Xsens MT Manager", "// Update Rate: 100.0Hz\n" + XSENS_NO_RATE,
            "Xsens DOT",
                    "sep=,\nDeviceTag:,\"A\nOutputRate:,60Hz\n\nPacketCounter,SampleTimeFine,Acc_X,Acc_Y,Acc_Z,Gyr_X,\n"
                            + rows(i -> i + "," + (4_294_900_000L + 16_667L * i) % (1L << 32) + ", 9.5, 0.5, 1.0, " + i
                                    + ", "),
            "Delsys Trigno",
                    label("EMG", 200, "V") + label("ACC.X", 100, "g") + "\nX[s],\"S 1: EMG\",X[s],\"S 1: ACC.X\"\n"
                            + rows(i -> i / 200.0 + "," + i + "," + (i < 20 ? i / 100.0 + "," + i : ",")),
            "APDM",
                    "Format=7,11,,,Foot,,,12,,,Lumbar,,\nTime,Accelerometer,,,Gyroscope,,,Accelerometer,,,Gyroscope,,\n,X,Y,Z,X,Y,Z,X,Y,Z,X,Y,Z\n"
                            + rows(i -> (1_600_000_000_000_000L + 8000L * i) + ",0,0,9.8,0,0,0,-9.5,0.5,1,0,0,0"),
            "GENEActiv",
                    "Device Type,GENEActiv\0\0\nMeasurement Frequency,50.0 Hz\nStart Time,2020-01-01 10:00:00:000\nUnits,g\0\nUnits,g\nUnits,g\nUnits,lux\nUnits\nUnits,deg. C\n\n"
                            + rows(i -> "2020-01-01 10:00:00:" + ("" + (1000 + 20 * i)).substring(1)
                                    + ",0.1,-0.9,0.2,0,0,30"),
            "Axivity", rows(i -> "1600000000." + ("" + (1000 + 10 * i)).substring(1) + ",0.10,0.20,0.95"),
            "phyphox",
                    "\"Time (s)\";\"Acceleration x (m/s^2)\";\"Acceleration y (m/s^2)\";\"Acceleration z (m/s^2)\"\n"
                            + rows(i -> (i - 1) + ",0E-2;1,5E0;-9,5E0;0,5E0")));

    private SensorFiles() {}

    static String label(String name, int rateHz, String unit) {
        return "Label: S 1: " + name + " Sampling frequency: " + rateHz + " Number of points: 9 start: 0 Unit: " + unit
                + " Domain Unit: s\n";
    }

    private static String rows(IntFunction<String> row) {
        return IntStream.range(0, 40).mapToObj(row).collect(Collectors.joining("\n", "", "\n"));
    }
}
