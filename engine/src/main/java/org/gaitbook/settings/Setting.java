package org.gaitbook.settings;

import java.util.Optional;
import org.gaitbook.faults.Location;

/**
 * One setting in force.
 *
 * @param value empty if there is none
 * @param origin the line, environment variable or command line that set it; empty if none did
 */
public record Setting(String key, String value, Optional<Location> origin) {}
