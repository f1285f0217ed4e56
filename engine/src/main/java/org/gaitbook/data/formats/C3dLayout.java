package org.gaitbook.data.formats;

import org.gaitbook.faults.Refusal;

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
    static C3dLayout of(C3dBytes bytes, C3dParameters parameters) {
        int points = bytes.word(2);
        int samples = bytes.word(3);
        double used = samples == 0
                ? 0
                : parameters.number("ANALOG:USED").orElse((double) samples / Math.max(1, bytes.word(10)));
        int analogs = (int) used;
        if (parameters.number("POINT:USED").orElse(points) != points
                || (samples > 0 && (analogs <= 0 || samples % used != 0))) {
            throw bytes.damaged("its header and its parameters count different numbers of points or analog channels");
        }
        double scale = agreed(bytes, parameters, "POINT:SCALE", 7);
        double rateHz = agreed(bytes, parameters, "POINT:RATE", 11);
        int start = (bytes.word(9) - 1) * C3dBytes.BLOCK;
        if (!(rateHz > 0) || Double.isNaN(scale) || (scale == 0 && points > 0) || start < C3dBytes.BLOCK) {
            throw bytes.damaged("it does not state its rate, its scale or where its frames begin");
        }
        long frameBytes = (4L * points + samples) * (scale < 0 ? 4 : 2);
        double frames = frames(bytes, parameters);
        if (frameBytes == 0 || !(frames >= 1)) {
            throw Refusal.data(bytes.file(), "this C3D file holds no frames. Export it again with its data");
        }
        long room = Math.max(0, bytes.length() - start);
        if (frames > Math.floorDiv(room, frameBytes)) {
            throw bytes.damaged("it declares " + (long) frames + " frames but ends after " + room / frameBytes);
        }
        if ((frames == FULL_WORD || bytes.word(5) == FULL_WORD)
                && room - frames * frameBytes >= frameBytes + C3dBytes.BLOCK) {
            throw bytes.damaged("it goes on beyond frame 65535 without stating how far");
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
