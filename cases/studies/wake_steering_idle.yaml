description: What wake steering loses where it cannot pay
extends: wake_steering
sweep:
  inflow.turbulence.seed: {start: 301, stop: 306}
  farm.controller: [none, wake_steering]
  together:  # centred, beside the wake, above rated wind, and far behind in strong turbulence
    farm.turbines.1.x_D: [5, 6, 5, 9]
    farm.turbines.1.y_D: [0, 1.4, 0.3, 0.1]
    inflow.speed: [8, 8, 15, 8]
    inflow.turbulence.intensity: [0.06, 0.06, 0.06, 0.12]
