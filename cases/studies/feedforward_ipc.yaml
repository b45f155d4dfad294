description: Feedforward IPC on sector winds and on the truth, beside feedback IPC and both, with each one's gain swept
turbine: nrel5mw
duration: 300
sectors: 12
inflow: {speed: 15, turbulence: {intensity: 0.1}}
sweep:
  inflow.turbulence.seed: {start: 301, stop: 306}
  together:  # shear, a partial wake, and turbulence
    inflow.speed: [15, 10, 15]
    inflow.shear_exponent: [0.3, 0.1, 0.1]
    inflow.turbulence.intensity: [0.04, 0.07, 0.14]
    inflow.wakes: [[], [{type: gaussian, distance_D: 5, lateral_D: 0.5}], []]
  strategies:
    - []
    # An integrator cancels a standing moment at any gain, so only its limit makes it travel less.
    - [{type: ipc, max_amplitude_deg: 1}]
    - [{type: ipc, max_amplitude_deg: 1.5}]
    - [{type: ipc, max_amplitude_deg: 1.8}]
    - [{type: ipc, max_amplitude_deg: 2}]
    - [{type: ipc, integral_gain: 1.0e-9, proportional_gain: 2.0e-10}]
    - [ipc]
    - [{type: ipc, integral_gain: 1.0e-8, proportional_gain: 2.0e-9}]
    - [{type: ipc, integral_gain: 1.4e-8, proportional_gain: 4.0e-9}]
    - [{type: ipc, integral_gain: 2.0e-8, proportional_gain: 8.0e-9}]
    - [{type: feedforward_ipc, gain: 0.5}]
    - [{type: feedforward_ipc, gain: 0.75}]
    - [feedforward_ipc]
    - [{type: feedforward_ipc, gain: 1.25}]
    - [{type: feedforward_ipc, harmonics: 2}]
    - [ipc, {type: feedforward_ipc, gain: 0.5}]
    - [ipc, feedforward_ipc]
    - [{type: feedforward_ipc, source: oracle, gain: 0.75}]
    - [{type: feedforward_ipc, source: oracle}]
    - [{type: feedforward_ipc, source: oracle, gain: 1.25}]
