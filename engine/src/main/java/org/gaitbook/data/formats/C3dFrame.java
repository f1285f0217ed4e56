package org.gaitbook.data.formats;

import java.util.List;
import org.gaitbook.recording.Remark;

/**
 * What one frame of a C3D file holds. Both the header and the parameters say so, and some programs let them disagree.
 *
 * @param samples the analog values in a frame, of all channels together
 */
record C3dFrame(int points, int analogs, int samples) {

    /** The bytes that a file has for its frames, which are padded to a whole block. */
    record Room(long bytes, double frames, int bytesPerNumber) {

        double spare(C3dFrame frame) {
            return bytes - frames * frame.numbers() * bytesPerNumber;
        }

        boolean isFilledBy(C3dFrame frame) {
            return frame.isWhole() && spare(frame) >= 0 && spare(frame) <= C3dBytes.BLOCK;
        }
    }

    /** Where the two disagree, the file's length decides. */
    static C3dFrame of(C3dBytes bytes, C3dParameters parameters, double rateHz, Room room, List<Remark> remarks) {
        int samples = bytes.word(3);
        int used = (int) parameters.number("ANALOG:USED").orElse((double) samples / Math.max(1, bytes.word(10)));
        C3dFrame header = new C3dFrame(bytes.word(2), samples == 0 ? 0 : used, samples);
        double subframes = parameters.number("ANALOG:RATE").orElse(0) / rateHz;
        boolean rated = subframes >= 0.999 && Math.abs(subframes / Math.rint(subframes) - 1) < 1e-3;
        C3dFrame stated = new C3dFrame(
                (int) parameters.number("POINT:USED").orElse(header.points()),
                rated ? used : header.analogs(),
                rated ? (int) (used * Math.rint(subframes)) : samples);
        if (header.equals(stated) && header.isWhole()) {
            return header;
        }
        if (room.isFilledBy(stated) && !room.isFilledBy(header)) {
            remarks.add(Remark.note("the header gives " + header.words() + ", and the parameters " + stated.words()
                    + "; the parameters fit the file's length, and were followed"));
            return stated;
        }
        boolean statedFits = stated.isWhole() && room.spare(stated) >= 0;
        if (header.isWhole() && header.points() == stated.points() && (room.isFilledBy(header) || !statedFits)) {
            if (samples > 0) {
                remarks.add(Remark.warning("the parameters give " + stated.words() + ", which does not fit the file."
                        + " The header's " + header.words() + " was followed; check the rate of the analog channels"));
            }
            return header;
        }
        throw bytes.damaged("its header and its parameters count different numbers of points or analog channels");
    }

    long numbers() {
        return 4L * points + samples;
    }

    private boolean isWhole() {
        return points >= 0 && (samples == 0 || (samples > 0 && analogs > 0 && samples % analogs == 0));
    }

    private String words() {
        return points + " points and " + samples + " analog values a frame";
    }
}
