description: Wake steering in a wind that turns 4 degrees either way, with a true vane and with one that is 5 degrees off
extends: wake_steering
duration: 1800
inflow:
  direction_deg: {type: sine, amplitude: 4, period: 1800}
sweep:
  inflow.turbulence.seed: {start: 301, stop: 306}
  sensors.channels.vane.bias: [0, 0.0873, -0.0873]
  farm.controller: [none, {type: wake_steering, source: none}, wake_steering, {type: wake_steering, source: oracle}]
