package org.gaitbook.recording;

/** A quality flag: a reason to doubt a recording, listed from the most serious. A flag never changes a number. */
public enum Flag {
    DUPLICATE(
            "Duplicate",
            "two recordings are equally long, and in every channel agree at 64 evenly spread places to within a tenth"
                    + " of the mean change from one sample to the next"),
    UNIT("Unit", "the mean acceleration exceeds the movement about it, and so is gravity, but lies outside 0.7–1.3 g"),
    RATE(
            "Rate",
            "the time stamps contradict the stated rate or give an unusual one, or the median stride is impossibly"
                    + " short or long (in signals, outside 0.6–4 s)"),
    FLAT("Flat signal", "a channel never changes, or an acceleration or angular velocity keeps one value for 1 s"),
    DROPOUT(
            "Dropout",
            "a channel jumps to one value and back, by over 4 times its neighbouring changes, or freezes for 0.1 s"
                    + " and either stops dead or resumes with such a jump; or a kept stride of a table has a length, time or"
                    + " speed that is not above zero, or a code such as 999 over 6 robust SD from the median"),
    UPSIDE_DOWN("Upside down", "gravity lies more than 120° from the channel that is named vertical"),
    NOT_VERTICAL("Not vertical", "gravity lies 60–120° from the channel that is named vertical"),
    FORWARD_SIGN(
            "Forward sign",
            "at the step frequency the acceleration that is named forward lags the upward one, which it leads in walking"),
    CLIPPING(
            "Clipping",
            "an acceleration or angular velocity has exactly its highest or lowest value in at least 5 samples at 3"
                    + " places, and in more samples than lie in the next 2% of its range"),
    DETECTORS_DISAGREE(
            "Detectors disagree",
            "in the kept stretches the default detector finds under half as many strides, a mean stride time that differs by over 5%, or a CV that differs by over 1 point and a factor of 1.25"),
    WALKING_LEFT_OUT(
            "Walking left out",
            "over 20% of the time that looks like walking, and at least 5 s, gave no stride, apart from turns that were dropped"),
    FEW_STRIDES("Few strides", "an outcome rests on fewer strides than its kind needs"),
    UNSTEADY(
            "Unsteady",
            "kept strides among the first and last 2 of a bout of walking raise the CV of stride time by over 0.5 points and a factor of 1.25"),
    IRREGULAR_STRIDES(
            "Irregular strides",
            "the times of the kept strides have a coefficient of variation above 10%, or one is over 40% from their"
                    + " median"),
    GAPS("Gaps", "samples are missing for longer than the protocol bridges"),
    OTHER("Warning", "reading, a step or a metric met something else that needs a look"),
    OUTLIER(
            "Outlying outcome",
            "an outcome lies over 6 SD from the mean of the other recordings of its group and condition, of which"
                    + " there are at least 7");

    private final String words;
    private final String rule;

    Flag(String words, String rule) {
        this.words = words;
        this.rule = rule;
    }

    public String words() {
        return words;
    }

    /** When it is raised, for a reader. */
    public String rule() {
        return rule;
    }
}
