description: Wake steering with a vane that is 5 degrees off and with wrong gauges, as they are and self-calibrated
extends: wake_steering_drift
sectors: 12
sensors:
  channels:
    moment_oop: {gain: [1.05, 0.97, 1.03], bias: [400.0e3, -200.0e3, 500.0e3], noise_std: 30.0e3}
    vane: {bias: 0.0873}
sweep:
  inflow.turbulence.seed: {start: 301, stop: 306}
  together:
    farm.controller: [none, wake_steering, {type: wake_steering, name: self_calibrated}]
    farm.turbines.0.estimators: [[], [], [{type: bem, name: relay, misalignment: vane, self_calibrate: true}]]
    farm.turbines.1.estimators:
      - []
      - []
      - [{type: bem, misalignment: vane, self_calibrate: true}, {type: wake_tracker, source: bem}]
