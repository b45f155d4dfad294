description: The second of three turbines forces on a clock, or in step with the arriving Helix by its loads or by the truth
turbine: nrel5mw
settle: 400  # the wake arrives, and five of its periods show the phase
inflow: {speed: 8, shear_exponent: 0.14, turbulence: {intensity: 0.06}}
farm:
  turbines:
    - {x_D: 0, strategies: [{type: helix, amplitude_deg: 4, frequency: 0.016}]}
    - {x_D: 5, estimators: [{type: helix_phase, frequency: 0.016}]}
    - {x_D: 10}
sweep:
  inflow.turbulence.seed: {start: 301, stop: 306}
  farm.turbines.1.strategies:
    - []
    - [{type: helix, amplitude_deg: 4, frequency: 0.016, phase_deg: 0}]
    - [{type: helix, amplitude_deg: 4, frequency: 0.016, phase_deg: 90}]
    - [{type: helix, amplitude_deg: 4, frequency: 0.016, phase_deg: 180}]
    - [{type: helix, amplitude_deg: 4, frequency: 0.016, phase_deg: 270}]
    - [{type: helix_sync, amplitude_deg: 4, frequency: 0.016, source: helix_phase, offset_deg: 0}]
    - [{type: helix_sync, amplitude_deg: 4, frequency: 0.016, source: helix_phase, offset_deg: 90}]
    - [{type: helix_sync, amplitude_deg: 4, frequency: 0.016, source: helix_phase, offset_deg: 180}]
    - [{type: helix_sync, amplitude_deg: 4, frequency: 0.016, source: helix_phase, offset_deg: 270}]
    - [{type: helix_sync, amplitude_deg: 4, frequency: 0.016, source: oracle, offset_deg: 0}]
    - [{type: helix_sync, amplitude_deg: 4, frequency: 0.016, source: oracle, offset_deg: 90}]
    - [{type: helix_sync, amplitude_deg: 4, frequency: 0.016, source: oracle, offset_deg: 180}]
    - [{type: helix_sync, amplitude_deg: 4, frequency: 0.016, source: oracle, offset_deg: 270}]
