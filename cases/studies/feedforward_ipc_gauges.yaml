description: Feedforward and feedback IPC with wrong gauges, as they are and self-calibrated
extends: feedforward_ipc
settle: 180  # for self-calibration
sensors:
  channels:
    moment_oop: {gain: [1.05, 0.97, 1.03], bias: [400.0e3, -200.0e3, 500.0e3], noise_std: 30.0e3}
sweep:
  inflow.turbulence.seed: {start: 301, stop: 306}
  together:
    - inflow.speed: [15, 10, 15]
      inflow.shear_exponent: [0.3, 0.1, 0.1]
      inflow.turbulence.intensity: [0.04, 0.07, 0.14]
      inflow.wakes: [[], [{type: gaussian, distance_D: 5, lateral_D: 0.5}], []]
    - strategies: [[], [ipc], [feedforward_ipc], [{type: feedforward_ipc, source: bem}]]
      estimators: [[], [], [], [{type: bem, self_calibrate: true}]]
