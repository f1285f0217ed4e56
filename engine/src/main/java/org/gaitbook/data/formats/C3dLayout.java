package org.gaitbook.data.formats;

import java.util.List;
import org.gaitbook.faults.Refusal;
import org.gaitbook.recording.Remark;

/**
 * How a C3D file's frames are laid out. Each has four numbers per point, and then all analog channels several times.
 *
 * @param scale of integer coordinates; negative where all numbers are floats
 * @param subframes analog samples per channel in a frame
 * @param start the byte at which the frames begin
 */
record C3dLayout(
        int points, int analogs, int subframes, double scale, double rateHz, int start, int frames, double firstFrame) {

    private static final int FULL_WORD = 0xFFFF;

    /** Takes the layout from the header and the parameters, and refuses one that the file's length belies. */
    static C3dLayout of(C3dBytes bytes, C3dParameters parameters, List<Remark> remarks) {
        double scale = agreed(bytes, parameters, "POINT:SCALE", 7);
        double rateHz = agreed(bytes, parameters, "POINT:RATE", 11);
        int start = (bytes.word(9) - 1) * C3dBytes.BLOCK;
        if (!(rateHz > 0) || Double.isNaN(scale) || (scale == 0 && bytes.word(2) > 0) || start < C3dBytes.BLOCK) {
            throw bytes.damaged("it does not state its rate, its scale or where its frames begin");
        }
        double frames = frames(bytes, parameters);
        long room = Math.max(0, bytes.length() - start);
        C3dFrame frame =
                C3dFrame.of(bytes, parameters, rateHz, new C3dFrame.Room(room, frames, scale < 0 ? 4 : 2), remarks);
        int points = frame.points();
        int analogs = frame.analogs();
        int samples = frame.samples();
        long frameBytes = frame.numbers() * (scale < 0 ? 4 : 2);
        if (frameBytes == 0 || !(frames >= 1)) {
            throw Refusal.data(bytes.file(), "this C3D file holds no frames. Export it again with its data");
        }
        if (frames > Math.floorDiv(room, frameBytes)) {
            throw bytes.damaged("it declares " + (long) frames + " frames but ends after " + room / frameBytes);
        }
        if (frames <= FULL_WORD && (frames == FULL_WORD || bytes.word(5) == FULL_WORD)) {
            long stored = storedFrames(bytes, start, frameBytes);
            if (stored > frames) {
                frames = (double) stored;
                remarks.add(Remark.note("the file's count of frames stops at frame 65535; by its length it has "
                        + stored + ", and all were read"));
            }
        } else if (room - frames * frameBytes >= 65_536.0 * frameBytes) {
            remarks.add(
                    Remark.warning("the file declares " + (long) frames + " frames, which were read, but has room for "
                            + room / frameBytes + ". If the trial was longer, export it again in shorter parts"));
        }
        ChannelList.requireWithinLimits(3L * points + analogs, (3L * points + samples) * (long) frames, bytes.file());
        double first = parameters.frame("TRIAL:ACTUAL_START_FIELD").orElse(0);
        return new C3dLayout(
                points,
                analogs,
                analogs == 0 ? 0 : samples / analogs,
                scale,
                rateHz,
                start,
                (int) frames,
                // Programs that crop a trial may renumber the header only, which holds no more than 16 bits.
                first >= FULL_WORD ? first : Math.max(1, bytes.word(4)));
    }

    /** The frames that the file has room for, less the zeros that pad its last block. */
    private static long storedFrames(C3dBytes bytes, int start, long frameBytes) {
        int end = bytes.length();
        while (end > Math.max(start, bytes.length() - C3dBytes.BLOCK) && bytes.signedByte(end - 1) == 0) {
            end--;
        }
        return Math.min((bytes.length() - start) / frameBytes, (end - start + frameBytes - 1) / frameBytes);
    }

    /** A parameter that the header repeats. A zero in either stands for nothing. */
    private static double agreed(C3dBytes bytes, C3dParameters parameters, String name, int word) {
        double header = bytes.realAtWord(word);
        double stated = parameters.number(name).orElse(0);
        boolean bothFloats = word == 7 && header < 0 && stated < 0;
        if (header != 0 && stated != 0 && !bothFloats && !(Math.abs(stated / header - 1) < 1e-3)) {
            throw bytes.damaged(name + " is " + (float) stated + " but the header says " + (float) header);
        }
        return stated == 0 ? header : stated;
    }

    /** Past 65535 frames, POINT:FRAMES is a float, or POINT:LONG_FRAMES or the TRIAL group has the number. */
    private static double frames(C3dBytes bytes, C3dParameters parameters) {
        double numbered = bytes.word(5) - bytes.word(4) + 1;
        double stated = parameters.number("POINT:FRAMES").orElse(0);
        double frames = stated > 0 ? stated : numbered;
        double trial = parameters.frame("TRIAL:ACTUAL_END_FIELD").orElse(-1)
                - parameters.frame("TRIAL:ACTUAL_START_FIELD").orElse(1)
                + 1;
        double longer = parameters.number("POINT:LONG_FRAMES").orElse(trial);
        boolean overflowed = frames == FULL_WORD || bytes.word(5) == FULL_WORD || longer % 65_536 == frames;
        return overflowed ? Math.max(frames, longer) : frames;
    }

    boolean floats() {
        return scale < 0;
    }

    /** The byte of a frame's number with this index. */
    int at(int frame, int index) {
        return start + (frame * (4 * points + analogs * subframes) + index) * (floats() ? 4 : 2);
    }
}
