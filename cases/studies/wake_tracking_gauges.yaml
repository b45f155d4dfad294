description: The tracker in a farm's wakes with wrong gauges on both turbines, as they are and self-calibrated
extends: wake_tracking
sensors:
  channels:
    moment_oop: {gain: [1.05, 0.97, 1.03], bias: [400.0e3, -200.0e3, 500.0e3], noise_std: 30.0e3}
sweep:
  inflow.turbulence.seed: {start: 301, stop: 306}
  farm.turbines.1.y_D: [0, -0.6]
  together:
    farm.turbines.0.estimators: [[], [{type: bem, name: relay, self_calibrate: true}]]
    farm.turbines.1.estimators:
      - [wake_tracker]
      - [{type: bem, self_calibrate: true}, {type: wake_tracker, source: bem}]
