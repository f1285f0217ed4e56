package org.gaitbook.analyses;

/**
 * The number of participants that a sample-size calculation requires in each of its groups.
 *
 * @param groups 1 where the number is of all participants
 * @param withDropout whether the number includes an allowance for dropout
 * @param forPower whether it is for the power of a test, and not the precision of an estimate
 */
public record RequiredSize(int participants, int groups, boolean withDropout, boolean forPower) {}
