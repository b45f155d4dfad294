description: What IPC, Helix and Pulse cost in power, fatigue and pitch travel, below and above rated wind
turbine: nrel5mw
duration: 600
inflow:
  shear_exponent: 0.2
  turbulence: {type: kaimal, intensity: 0.06, seed: 301}
sweep:
  inflow.speed: [9, 14]
  strategies: [[], [ipc], [helix], [pulse]]
