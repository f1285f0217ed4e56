package org.gaitbook.recording;

/**
 * A participant or recording that was left out.
 *
 * @param trial its cell holds only the levels that are known
 * @param file the recording's path from the data folder, or empty for a participant
 * @param rule the protocol key or step that left it out
 */
public record Exclusion(Trial trial, String file, String rule, String reason) {}
