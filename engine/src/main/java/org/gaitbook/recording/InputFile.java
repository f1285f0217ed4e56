package org.gaitbook.recording;

/**
 * A file that a run read.
 *
 * @param name its path from the data folder
 * @param simulated whether it says that it is simulated
 */
public record InputFile(String name, String sha256, boolean simulated) {

    /** The first line of every file that the simulator writes. */
    public static final String SIMULATED = "Simulated by gaitbook: these are not real measurements";

    /** The file that marks a folder of results as simulated. */
    public static final String SIMULATED_RESULTS = "SIMULATED.txt";
}
