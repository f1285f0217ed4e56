package org.gaitbook.gait;

/**
 * A match of one foot's template.
 *
 * @param at the sample of the {@link TrunkMotion}
 * @param foot 0 or 1; which is the left is not known
 * @param likeness the correlation with the template
 */
record Footfall(int at, int foot, double likeness) {}
