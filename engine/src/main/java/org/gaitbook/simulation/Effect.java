package org.gaitbook.simulation;

import java.util.List;
import java.util.Map;
import org.gaitbook.protocol.Key;
import org.gaitbook.protocol.Quantity;
import org.gaitbook.protocol.Quantity.Kind;
import org.gaitbook.protocol.Refers;
import org.jspecify.annotations.Nullable;

/** The mean gait parameters at some levels of the design. Simulated participants vary around them. */
public record Effect(
        @Key(value = "The levels that it holds for; all if none is named.", otherwise = "{}", refers = Refers.LEVELS)
        Map<String, List<String>> when,

        @Key(value = "The length of a recording. At first 180 s.", units = Kind.TIME, min = 5, max = 7200) @Nullable
        Quantity duration,

        @Key(value = "The mean stride time. At first 1.05 s.", units = Kind.TIME, min = 0.5, max = 3) @Nullable
        Quantity strideTime,

        @Key(value = "The CV of stride time. At first 2 %.", units = Kind.PERCENT, min = 0, max = 20) @Nullable
        Quantity strideTimeCv,

        @Key(value = "The size of the trunk's motion. At first 1, a vertical SD of about 0.22 g.", above = 0, max = 10)
        @Nullable
        Double amplitude,

        @Key(value = "The difference between the feet, which lowers harmonic ratios. At first 0.1.", min = 0, max = 1)
        @Nullable
        Double asymmetry,

        @Key(value = "How much the waveform wanders, which raises entropy. At first 0.12.", min = 0, max = 1) @Nullable
        Double irregularity,

        @Key(value = "The sensor's forward tilt. At first 10 deg.", units = Kind.ANGLE, min = -60, max = 60) @Nullable
        Quantity tilt,

        @Key(value = "Straight strides between turns. At first 0: no turns.", min = 0) @Nullable
        Integer stridesBetweenTurns,

        @Key(
                value =
                        "For leg markers: each kind of perturbation, with the trunk lean that it causes. At first none.",
                units = Kind.ANGLE,
                min = -60,
                max = 60)
        @Nullable
        Map<String, Quantity> perturbations,

        @Key(
                value = "The share of a perturbation's lean that is left after each step. At first 0.5.",
                above = 0,
                below = 1)
        @Nullable
        Double recovery,

        @Key(value = "The steps before the first perturbation. At first 20.", min = 2, max = 100_000) @Nullable
        Integer steadySteps,

        @Key(value = "The series of a table of strides.", otherwise = "{}", refers = Refers.SERIES)
        Map<String, SeriesEffect> series,

        @Key(value = "The numeric characteristics of the participant table.", otherwise = "{}")
        Map<String, Normal> characteristics) {

    /** A normal distribution. */
    public record Normal(
            @Key("The mean.") double mean,
            @Key(value = "The standard deviation.", min = 0) double sd) {}
}
