description: Wake steering in two rows of three, which the wind meets at 4 degrees
extends: wake_steering
farm:
  wind_direction_deg: 4
  turbines: [{x_D: 0}, {x_D: 6}, {x_D: 12}, {x_D: 0, y_D: 3}, {x_D: 6, y_D: 3}, {x_D: 12, y_D: 3}]
sweep:
  inflow.turbulence.seed: {start: 301, stop: 306}
  farm.controller: [none, wake_steering, {type: wake_steering, source: oracle}]
