package org.gaitbook.data.formats;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.gaitbook.data.text.DataFolder;
import org.gaitbook.recording.InputFile;

/** Small made-up files of each format. */
final class Samples {

    static final String TRC = """
            PathFileType\t4\t(X/Y/Z)\twalk.trc
            DataRate\tCameraRate\tNumFrames\tNumMarkers\tUnits
            150.00\t150.00\t3\t2\tmm
            Frame#\tTime\tL.Heel\t\t\tR.Heel\t\t\t
            \t\tX1\tY1\tZ1\tX2\tY2\tZ2

            1\t0.000\t1.5\t2.5\t3.5\t4\t5\t6\t
            2\t0.007\t\t\t\t7\t8\t9
            3\t0.013\t0\t0\t0
            """;

    static final String MOT = """
            A "title
            nRows=4
            endheader
            time\tknee\thip
              1.000\t 1.5\t-2
              1.017\t 2.5\t-nan(ind)
              1.033\t 3.5\t1E-05
              1.050\t 4.5\t0
            """;

    static final String VICON = """
            Events
            100
            Subject,Context,Name,Time (s),Description
            P01,Left,Foot Strike,1.01,The instant the heel strikes the ground

            Devices
            200
            ,,Plate - Force,
            Frame,Sub Frame,Fx,Fz
            ,,N,N
            101,0,1,10
            101,1,2,20
            102,0,3,30
            102,1,4,40

            Trajectories
            100
            ,,P01:LHEE,,,P01:top,,,Box:top,,,
            Frame,Sub Frame,X,Y,Z,X,Y,Z,X,Y,Z
            ,,mm,mm,mm,mm,mm,mm,mm,mm,mm
            101,0,1.5,2,3,4,5,6,7,8,9
            102,0,2.5,3,4
            """;

    private Samples() {}

    static byte[] bytes(String text) {
        return text.getBytes(StandardCharsets.UTF_8);
    }

    static DataFolder.Content content(byte[] bytes) {
        return new DataFolder.Content(Path.of("trial"), bytes, new InputFile("trial", "", true));
    }

    static StoredRecording read(byte[] bytes) {
        return RecordingFormats.read(content(bytes)).orElseThrow();
    }

    static StoredRecording read(String text) {
        return read(bytes(text));
    }

    static StoredChannel channel(StoredRecording recording, String name) {
        return recording.channels().stream()
                .filter(channel -> channel.name().equals(name))
                .findFirst()
                .orElseThrow();
    }

    /** Frames 51 to 53 at 50 Hz of a marker that is lost in the second and an angle, with two analog channels at 100 Hz. */
    static byte[] c3d(int processor, boolean floats) {
        return new C3dWriter(processor, floats, 2, 2, 2, 50)
                .texts("POINT:LABELS", "P01:L.Heel", "Knee")
                .texts("POINT:ANGLES", "Knee")
                .texts("POINT:ANGLE_UNITS", "deg")
                .texts("ANALOG:LABELS", "Fz", "Fz")
                .texts("ANALOG:UNITS", "N", "V")
                .integers("ANALOG:OFFSET", 100, -10)
                .reals("ANALOG:SCALE", -3, 1)
                .reals("ANALOG:GEN_SCALE", 0.5)
                .integers("EVENT:USED", 4)
                .texts("EVENT:LABELS", "Foot Strike", "RTO", "LON", "LHS")
                .texts("EVENT:CONTEXTS", "Left", "", "", "")
                .reals("EVENT:TIMES", 0, 1.04, 0, 1.02, 0, 1, 0, 0.5)
                .bytes(
                        51,
                        3,
                        (frame, index) -> index == 3
                                ? (frame == 1 ? -1 : 0)
                                : index < 8 ? index - 10.25 * frame * (index == 7 ? 0 : 1) : 10 * frame + index - 10);
    }
}
