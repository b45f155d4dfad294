description: The phase of an arriving Helix that is weaker, further away, off the centre, or in more turbulence
extends: helix_sync
farm:
  turbines:
    - {x_D: 0, strategies: [{type: helix, amplitude_deg: 4, frequency: 0.016}]}
    - x_D: 5
      strategies: [{type: helix_sync, amplitude_deg: 4, frequency: 0.016, source: helix_phase}]
      estimators: [{type: helix_phase, frequency: 0.016}]
sweep:
  inflow.turbulence.seed: {start: 301, stop: 306}
  runs:
    - {farm.turbines.0.strategies.0.amplitude_deg: 2.5, farm.turbines.1.strategies.0.amplitude_deg: 2.5}
    - {farm.turbines.1.x_D: 7, farm.turbines.1.estimators.0.distance_D: 7}
    - {farm.turbines.1.y_D: 0.3}
    - {inflow.turbulence.intensity: 0.1}
