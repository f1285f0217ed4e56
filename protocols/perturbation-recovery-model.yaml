# The simulation of Tachibana, Kagawa and Uno, "Evaluation of gait stability based on recovery for
# perturbation during walking" (in Japanese): its Table 2 and Figures 3, 5 and 6. It needs no files:
#
#   gaitbook run protocols/perturbation-recovery-model.yaml
#
# ASSUMED marks what the paper leaves open.
protocol: 1
title: Recovery from a perturbation in a two-link walking model
aims: >-
  To learn whether a walker with a larger basin of attraction returns faster to its periodic gait after a
  perturbation, and whether its Floquet multiplier shows the same.

design:
  conditions:
    gain: [0, 0.25, 0.5]
    perturbation: [0.001, 0.002, 0.003]

data:
  model:
    type: two_link_walker
    hip_mass: 1000 kg                 # Table 1
    foot_mass: 1 kg
    leg_length: 1 m
    slope: 0.009 rad
    gravity: 9.81 m/s²                # ASSUMED
    # A condition's name in place of a number: the parameter takes each of its levels.
    # ASSUMED: the gains are in SI units; the second angle is that between the legs; the input matrix
    # of equation 8 is the identity; and the cycle's nearest point is the Euclidean one.
    position_gain: gain N·m/rad
    velocity_gain: gain N·m·s/rad
    # ASSUMED: it acts just after the collision, on the stance leg's angular velocity alone.
    perturbation: perturbation rad/s

metrics:
  gait: {type: model_gait}
  floquet: {type: model_floquet}      # ASSUMED: from the equations; the paper used simulated time series
  basin:
    type: model_basin
    steps: 8
    stance_velocity: [-0.04 rad/s, 0.02 rad/s]    # ASSUMED: the grid, and what counts as a fall
    hip_velocity: [-0.6 rad/s, 0.6 rad/s]
    points: 41
  # ASSUMED: Euclidean distance, as a model without noise has no covariance for Mahalanobis's.
  recovery: {type: model_recovery, steps: 8}

report:
  introduction:
    - >-
      This repeats the simulation of Tachibana, Kagawa and Uno. Their paper does not give the controller's input
      matrix, the units of its gains or the measure of distance in the model. The Methods state what was
      assumed, and every result at a gain above 0 depends on it.
  tables:
    floquet:                          # Table 2
      caption: Maximum Floquet multipliers, by the gain of the PD controller
      rows: [{outcome: floquet, digits: 4}]
      across: [gain]
    gait:
      caption: The periodic gait and its basin of attraction
      rows: [{outcome: gait, digits: 5}, {outcome: basin, digits: 1}]
      across: [gain]
    recovery:
      caption: Rate of recovery, by gain and perturbation (rad/s)
      rows: [{outcome: recovery/rate, digits: 3}]
      across: [perturbation, gain]
  figures:
    basins:                           # Figure 3
      type: recordings
      caption: >-
        Basins of attraction. Grey dots are the changes of velocity that the model survives, within the
        outlined grid; markers are the three perturbations (rad/s)
      of: basin/map
      series: perturbation
    distances:                        # Figure 5
      type: recordings
      caption: Mean distance from the limit cycle in each step, with the fitted curves. Perturbations are in rad/s
      of: recovery/profile
      series: gain
    rates:                            # Figure 6
      caption: The base B of the fitted curves, by perturbation (rad/s). A smaller B is a faster recovery
      outcomes: recovery/rate
      x: perturbation
      series: gain

# The values of Figures 3, 5 and 6 are not entered.
published:
  source: >-
    Tachibana A, Kagawa T, Uno Y. Evaluation of gait stability based on recovery for perturbation during
    walking (in Japanese).
  tables:
    floquet:
      caption: Table 2, maximum Floquet multipliers
      across: [gain]
      rows:
        floquet: [0.5782, 0.5791, 0.5803]
