package org.gaitbook.steps;

import java.util.EnumMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What a channel measures, as a step that finds gait events in it says. The first three are trunk accelerations. */
public enum ChannelRole {
    VERTICAL,
    SIDEWAYS,
    FORWARD,
    LEFT_HEEL_HEIGHT,
    RIGHT_HEEL_HEIGHT,
    LEFT_FOOT_LOAD,
    RIGHT_FOOT_LOAD,
    YAW;

    /** A new map that gives this role to the channel, or an empty one if no channel is named. */
    public Map<ChannelRole, String> of(@Nullable String channel) {
        Map<ChannelRole, String> roles = new EnumMap<>(ChannelRole.class);
        if (channel != null) {
            roles.put(this, channel);
        }
        return roles;
    }
}
