description: The tracker on the third turbine of a row, where two wakes lie over each other
extends: wake_tracking
farm:
  turbines: [{x_D: 0}, {x_D: 5}, {x_D: 10, estimators: [wake_tracker]}]
sweep:
  inflow.turbulence.seed: {start: 301, stop: 306}
  farm.turbines.2.y_D: [0, 0.5]
