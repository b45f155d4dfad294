description: The harmonic observer in turbulence, with and without IPC (Bertele et al. 2018b)
turbine: nrel5mw
inflow: {speed: 11, shear_exponent: 0.2, turbulence: {intensity: 0.1}}
estimators:
  - {type: harmonic, adapt: false}
  - {type: harmonic, name: paper, model: linear, solver: least_squares}
sweep:
  inflow.turbulence.intensity: [0.05, 0.1]
  strategies: [[], [ipc]]
  inflow.direction_deg: [-8, 0, 8]
  inflow.turbulence.seed: [301, 302, 303]
