description: A Helix in step with the arriving one, with wrong gauges, as they are and self-calibrated
extends: helix_sync
sensors:
  channels:
    moment_oop: {gain: [1.05, 0.97, 1.03], bias: [400.0e3, -200.0e3, 500.0e3], noise_std: 30.0e3}
sweep:
  inflow.turbulence.seed: {start: 301, stop: 306}
  together:
    farm.turbines.1.strategies:
      - []
      - [{type: helix_sync, amplitude_deg: 4, frequency: 0.016, source: helix_phase}]
      - [{type: helix_sync, name: self_calibrated, amplitude_deg: 4, frequency: 0.016, source: helix_phase}]
    farm.turbines.1.estimators:
      - []
      - [{type: helix_phase, frequency: 0.016}]
      - [{type: bem, self_calibrate: true}, {type: helix_phase, frequency: 0.016, source: bem}]
